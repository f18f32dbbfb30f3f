package dev.edgewalk.cli.style;

import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Image;

/** A screenful kept aside, for what changes seldom and is cheaper to copy than to draw again. */
public final class Sheet {
  private final Canvas canvas;
  private final Image picture;

  /** Makes a black sheet of the stage's size. */
  public Sheet(Stage stage) {
    canvas = new Canvas(new Framebuffer(stage.width(), stage.height()));
    picture = Image.of(canvas.framebuffer());
  }

  /** Draws on the sheet. */
  public Canvas canvas() {
    return canvas;
  }

  /** Covers a screen with the sheet. */
  public void copyTo(Canvas screen) {
    screen.drawImage(picture, 0, 0);
  }
}
