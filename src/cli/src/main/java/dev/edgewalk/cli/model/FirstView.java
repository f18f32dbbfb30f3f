package dev.edgewalk.cli.model;

import dev.edgewalk.draw.Canvas;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.render3d.Mesh;
import dev.edgewalk.render3d.Renderer;
import dev.edgewalk.render3d.Shading;
import java.util.Arrays;

/**
 * Chooses where to start looking at a model, by drawing it small from a few sides. The usual view
 * stays unless another shows much more: the face of a flat model, or the open side of a room.
 */
final class FirstView {
  private static final int SIZE = 48;

  /** The size above which a model is too slow to draw again just to find a nicer side. */
  private static final int LARGE = 100_000;

  /** Yaw and pitch in degrees, the usual view first. */
  private static final int[][] VIEWS = {{-30, 22}, {165, 12}, {-75, 22}, {-30, 55}};

  private FirstView() {}

  static void choose(Mesh mesh, Orbit orbit) {
    Canvas canvas = new Canvas(new Framebuffer(SIZE, SIZE));
    Renderer renderer = Orbit.newRenderer();
    renderer.setShading(Shading.FLAT);
    int[] best = VIEWS[0];
    long toBeat = 0;
    for (int[] view : VIEWS) {
      orbit.set(Fixed.of(view[0]), Fixed.of(view[1]));
      canvas.clear(0);
      renderer.begin(canvas, orbit.camera());
      renderer.draw(mesh, orbit.pose());
      long score = variety(canvas.framebuffer().pixels());
      if (score > toBeat) {
        best = view;
        toBeat = score + score / 6;
      }
      if (mesh.triangleCount() > LARGE && renderer.counters().pixelsWritten() > SIZE * SIZE / 8) {
        break;
      }
    }
    orbit.set(Fixed.of(best[0]), Fixed.of(best[1]));
  }

  /** Grows with the area covered, and faster if that is shared among many colours. */
  private static long variety(short[] pixels) {
    Arrays.sort(pixels);
    long score = 0;
    for (int start = 0, end = 1; end <= pixels.length; end++) {
      if (end == pixels.length || pixels[end] != pixels[start]) {
        score += pixels[start] == 0 ? 0 : Fixed.sqrt(Fixed.of(end - start));
        start = end;
      }
    }
    return score;
  }
}
