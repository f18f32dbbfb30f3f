package dev.edgewalk.cli.model;

import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.render3d.Camera;
import dev.edgewalk.render3d.Matrix;
import dev.edgewalk.render3d.Renderer;

/** A view of a model of radius 1. The model turns, so the lights stay with the viewer. */
final class Orbit {
  private static final int TURN = Fixed.of(360);
  private static final int STEEPEST = Fixed.of(90);
  private static final int FIELD_OF_VIEW = Fixed.of(36);

  /** At this distance a sphere of radius 1 just fits the field of view. */
  private static final int FITTING = Fixed.div(330, 100);

  private static final int CLOSEST = Fixed.ONE / 4;
  private static final int FARTHEST = Fixed.of(16);
  private static final int ZOOM_STEP = Fixed.div(112, 100);
  private static final int MOST_NOTCHES = 50;

  private final Camera camera = new Camera();
  private final Matrix pose = new Matrix();
  private int yaw;
  private int pitch;
  private int distance = FITTING;

  /** Makes a renderer that shows both sides, under a key light and a weaker one opposite. */
  static Renderer newRenderer() {
    Renderer renderer = new Renderer();
    renderer.setCullBackFaces(false);
    renderer
        .lighting()
        .setAmbient(Rgb565.of(48, 48, 48))
        .clearLights()
        .addLight(-3, 4, 5, Rgb565.of(192, 188, 176))
        .addLight(5, -1, 3, Rgb565.of(56, 64, 80));
    return renderer;
  }

  void set(int newYaw, int newPitch) {
    yaw = newYaw;
    pitch = newPitch;
  }

  /** Turns the model to the right and tips its top toward the viewer, in 16.16 degrees. */
  void turn(long right, long down) {
    yaw = Math.floorMod(yaw + right, TURN);
    pitch = (int) Math.max(-STEEPEST, Math.min(STEEPEST, pitch + down));
  }

  /** Moves away, or closer for a negative number. */
  void zoom(int notches) {
    for (int i = 0; i < Math.min(MOST_NOTCHES, Math.abs((long) notches)); i++) {
      int next = notches > 0 ? Fixed.mul(distance, ZOOM_STEP) : Fixed.div(distance, ZOOM_STEP);
      distance = Math.max(CLOSEST, Math.min(FARTHEST, next));
    }
  }

  Camera camera() {
    int reach = Fixed.ONE + Fixed.ONE / 8;
    return camera
        .setPerspectiveFx(
            FIELD_OF_VIEW, Math.max(Fixed.ONE / 16, distance - reach), distance + reach)
        .orbitFx(0, 0, 0, distance, 0, 0);
  }

  Matrix pose() {
    return pose.setIdentity().rotateXFx(pitch).rotateYFx(yaw);
  }
}
