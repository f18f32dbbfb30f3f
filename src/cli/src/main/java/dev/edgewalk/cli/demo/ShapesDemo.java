package dev.edgewalk.cli.demo;

import dev.edgewalk.cli.scene.Scene;
import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.geom.FillRule;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.text.Align;

/** Turning shapes, dim at first and then again in colour through a moving clip window. */
public final class ShapesDemo implements Scene {
  private static final int NIGHT = Rgb565.fromRgb(0x081020);
  private static final int WINDOW = Rgb565.fromRgb(0x182848);
  private static final int FRAME = Rgb565.fromRgb(0x4068B0);
  private static final int TEXT = Rgb565.fromRgb(0xD0E0F8);
  private static final int AMBER = Rgb565.fromRgb(0xFFB830);
  private static final int CORAL = Rgb565.fromRgb(0xFF5878);
  private static final int TEAL = Rgb565.fromRgb(0x30D8C0);
  private static final int SKY = Rgb565.fromRgb(0x50A0FF);
  private static final int VIOLET = Rgb565.fromRgb(0xA880FF);
  private static final int DIMMED = 70;
  private static final int BLADES = 12;
  private static final int TEETH = 9;
  private static final int LABEL_HEIGHT = 12;

  private final Stage stage;
  private final Polygon polygon = new Polygon(64);
  private final StringBuilder rate = new StringBuilder(16).append("-- fps");
  private final int radius;
  private final int[] centerX = new int[4];
  private final int[] centerY = new int[4];
  private long countedSince;
  private int counted = -1;

  /** Lays the four shapes out in two rows, or in one on a wide screen. */
  public ShapesDemo(Stage stage) {
    this.stage = stage;
    int margin = stage.round() ? stage.width() / 9 : 0;
    int width = stage.width() - 2 * margin;
    int height = stage.height() - 2 * margin - LABEL_HEIGHT;
    int columns = 2 * width > 3 * height + 40 ? 4 : 2;
    int cellWidth = width / columns;
    int cellHeight = height / (4 / columns);
    radius = Math.max(1, Math.min(cellWidth, cellHeight - LABEL_HEIGHT) / 2 - 3);
    for (int i = 0; i < 4; i++) {
      centerX[i] = margin + cellWidth * (i % columns) + cellWidth / 2;
      centerY[i] = margin + LABEL_HEIGHT / 2 + cellHeight * (i / columns) + cellHeight / 2;
    }
  }

  @Override
  public void draw(Canvas canvas, long millis) {
    int turn = degrees(millis, 9000);
    canvas.clear(NIGHT);
    drawShapes(canvas, turn, DIMMED);

    int width = stage.width() * 11 / 16;
    int height = stage.height() * 5 / 8;
    int x = sway(stage.width() - width, degrees(millis, 7000));
    int y =
        LABEL_HEIGHT + sway(stage.height() - LABEL_HEIGHT - height, degrees(millis + 4700, 5300));
    canvas.setClip(x, y, width, height);
    canvas.clear(WINDOW);
    drawShapes(canvas, turn, 255);
    canvas.resetClip();
    canvas.drawRect(x, y, width, height, FRAME);

    drawLabels(canvas, millis);
  }

  @Override
  public int primitives() {
    return 2 * (3 + BLADES);
  }

  private void drawShapes(Canvas canvas, int turn, int brightness) {
    canvas.setAntialias(true);
    pentagram(0, turn);
    canvas.fillPolygon(polygon, FillRule.EVEN_ODD, Rgb565.blend(NIGHT, AMBER, brightness));
    pentagram(1, turn);
    canvas.fillPolygon(polygon, FillRule.NON_ZERO, Rgb565.blend(NIGHT, CORAL, brightness));
    gear(3, -turn);
    canvas.fillPolygon(polygon, FillRule.NON_ZERO, Rgb565.blend(NIGHT, TEAL, brightness));
    canvas.setAntialias(false);
    for (int blade = 0; blade < BLADES; blade++) {
      int from = Fixed.of(360) / BLADES * blade - turn;
      int to = from + Fixed.of(360) / BLADES;
      int color = Rgb565.blend(SKY, VIOLET, Math.abs(2 * blade - BLADES) * 255 / BLADES);
      canvas.fillTriangleFx(
          x(2, 0, 0),
          y(2, 0, 0),
          x(2, from, 100),
          y(2, from, 100),
          x(2, to, 100),
          y(2, to, 100),
          Rgb565.blend(NIGHT, color, blade % 2 == 0 ? brightness : brightness * 3 / 5));
    }
  }

  private void pentagram(int cell, int turn) {
    polygon.clear();
    for (int tip = 0; tip < 5; tip++) {
      addVertex(cell, turn + Fixed.of(144 * tip - 90), 100);
    }
  }

  private void gear(int cell, int turn) {
    polygon.clear();
    for (int corner = 0; corner < 4 * TEETH; corner++) {
      addVertex(cell, turn + Fixed.of(90) / TEETH * corner, corner % 4 < 2 ? 100 : 74);
    }
    // Wound the other way, this ring is a hole.
    polygon.moveToFx(x(cell, turn, 40), y(cell, turn, 40));
    for (int corner = 1; corner < 6; corner++) {
      addVertex(cell, turn - Fixed.of(60 * corner), 40);
    }
  }

  private void drawLabels(Canvas canvas, long millis) {
    int below = radius + 3;
    canvas.drawText("even-odd", centerX[0], centerY[0] + below, Align.CENTER, TEXT);
    canvas.drawText("non-zero", centerX[1], centerY[1] + below, Align.CENTER, TEXT);
    canvas.drawText("triangles", centerX[2], centerY[2] + below, Align.CENTER, TEXT);
    canvas.drawText("holes", centerX[3], centerY[3] + below, Align.CENTER, TEXT);
    counted++;
    long elapsed = millis - countedSince;
    if (elapsed >= (countedSince == 0 ? 30 : 500)) {
      rate.setLength(0);
      rate.append((counted * 1000L + elapsed / 2) / elapsed).append(" fps");
      counted = 0;
      countedSince = millis;
    }
    canvas.drawText(rate, stage.width() / 2, stage.round() ? 10 : 1, Align.CENTER, TEXT);
  }

  private void addVertex(int cell, int angle, int percent) {
    polygon.lineToFx(x(cell, angle, percent), y(cell, angle, percent));
  }

  private int x(int cell, int angle, int percent) {
    return Fixed.center(centerX[cell]) + Fixed.cos(angle) / 100 * percent * radius;
  }

  private int y(int cell, int angle, int percent) {
    return Fixed.center(centerY[cell]) + Fixed.sin(angle) / 100 * percent * radius;
  }

  /** From 0 to {@code range} and back, starting in the middle. */
  private static int sway(int range, int angle) {
    return Fixed.round((Fixed.ONE + Fixed.sin(angle)) / 2 * range);
  }

  private static int degrees(long millis, int period) {
    return (int) (millis % period * Fixed.of(360) / period);
  }
}
