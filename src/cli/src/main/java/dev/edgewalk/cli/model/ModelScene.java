package dev.edgewalk.cli.model;

import dev.edgewalk.cli.scene.Scene;
import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.formats.model.Model;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.render3d.Renderer;
import dev.edgewalk.render3d.Shading;

/**
 * Frames a model and turns it. Dragging orbits, the wheel zooms and a click picks a triangle. The
 * model rests while it is held or a triangle is selected, and for a moment after.
 */
public final class ModelScene implements Scene {
  /** The time of one whole turn. */
  public static final int TURN_MILLIS = 12_000;

  private static final int REST_MILLIS = 3000;

  /** A press that strays no farther than this many pixels is a click. */
  private static final int CLICK_SLACK = 2;

  private final Stage stage;
  private final Model model;
  private final int background;
  private final Renderer renderer = Orbit.newRenderer();
  private final Orbit orbit = new Orbit();
  private final Selection selection;
  private long lastMillis = -1;
  private long restUntil;
  private boolean held;
  private boolean dragged;
  private int pointerX;
  private int pointerY;

  /** Makes the viewer, on an RGB565 background. */
  public ModelScene(Stage stage, Model model, Shading shading, boolean dither, int background) {
    this.stage = stage;
    this.model = model;
    this.background = background;
    selection = new Selection(stage, model);
    renderer.setShading(shading);
    renderer.setDither(dither);
    FirstView.choose(model.mesh(), orbit);
  }

  @Override
  public void draw(Canvas canvas, long millis) {
    if (lastMillis >= 0 && millis >= restUntil && !held && selection.isEmpty()) {
      orbit.turn((millis - lastMillis) * Fixed.of(360) / TURN_MILLIS, 0);
    }
    lastMillis = millis;
    canvas.clear(background);
    renderer.begin(canvas, orbit.camera());
    renderer.draw(model.mesh(), orbit.pose());
    selection.draw(canvas, renderer, orbit);
  }

  @Override
  public int primitives() {
    return model.mesh().triangleCount() + model.mesh().lineCount() + model.mesh().pointCount();
  }

  @Override
  public void press(int x, int y) {
    held = true;
    dragged = false;
    pointerX = x;
    pointerY = y;
  }

  @Override
  public void drag(int x, int y) {
    dragged |= Math.max(Math.abs(x - pointerX), Math.abs(y - pointerY)) > CLICK_SLACK;
    if (held && dragged) {
      long perPixel = Fixed.of(180) / Math.min(stage.width(), stage.height());
      orbit.turn((x - pointerX) * perPixel, (y - pointerY) * perPixel);
      pointerX = x;
      pointerY = y;
    }
  }

  @Override
  public void release(int x, int y) {
    if (held && !dragged && lastMillis >= 0) {
      selection.pick(renderer, orbit.pose(), pointerX, pointerY);
    }
    restUntil = dragged ? lastMillis + REST_MILLIS : 0;
    held = false;
  }

  @Override
  public void wheel(int notches) {
    orbit.zoom(notches);
  }
}
