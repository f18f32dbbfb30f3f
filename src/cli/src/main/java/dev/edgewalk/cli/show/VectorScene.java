package dev.edgewalk.cli.show;

import dev.edgewalk.cli.scene.Scene;
import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.cli.style.Sheet;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.draw.VectorImage;

/** A vector image as large as fits, drawn once. */
final class VectorScene implements Scene {
  private final Sheet sheet;

  VectorScene(Stage stage, VectorImage image, Look look) {
    sheet = new Sheet(stage);
    Canvas canvas = sheet.canvas();
    canvas.clear(look.background());
    canvas.setAntialias(true);
    canvas.drawVectorImage(image, 0, 0, stage.width(), stage.height(), look.color());
  }

  @Override
  public void draw(Canvas canvas, long millis) {
    sheet.copyTo(canvas);
  }

  @Override
  public boolean isOver(long millis) {
    return true;
  }
}
