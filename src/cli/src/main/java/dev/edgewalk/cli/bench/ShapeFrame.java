package dev.edgewalk.cli.bench;

import dev.edgewalk.cli.scene.Scene;
import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.geom.FillRule;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.math.Fixed;
import java.util.Random;

/** One of the 2D benchmark frames: seeded random shapes, made once and drawn again and again. */
public final class ShapeFrame implements Scene {
  /** What a frame holds. */
  public enum Kind {
    /** 2,000 lines with both ends on screen. */
    LINES(2000, 2),
    /** 2,000 lines with ends up to 1,000 pixels outside. */
    CLIPPED_LINES(2000, 2),
    /** 5,000 triangles, each within 12x12 pixels. */
    SMALL_TRIANGLES(5000, 3),
    /** 200 triangles with corners anywhere on screen. */
    LARGE_TRIANGLES(200, 3),
    /** 100 concave 64-gons with radii from 20 to 80, centred anywhere on screen. */
    STARS(100, 64),
    /** The same stars, anti-aliased. */
    SMOOTH_STARS(100, 64);

    private final int shapes;
    private final int corners;

    Kind(int shapes, int corners) {
      this.shapes = shapes;
      this.corners = corners;
    }
  }

  private static final int OUTSIDE = 1000;
  private static final int SMALL = 12;

  private final Kind kind;
  private final int[] points;
  private final int[] colors;
  private final Polygon[] stars;

  /** Makes a frame all in one colour, or with another for each shape. */
  public ShapeFrame(Kind kind, Stage stage, boolean colorPerShape) {
    this.kind = kind;
    Random random = new Random(1);
    points = new int[2 * kind.shapes * kind.corners];
    colors = new int[kind.shapes];
    for (int shape = 0; shape < kind.shapes; shape++) {
      scatter(shape, stage, random);
      int color = random.nextInt(0x10000);
      colors[shape] = colorPerShape ? color : 0xFD20;
    }
    stars = new Polygon[kind.corners > 3 ? kind.shapes : 0];
    for (int shape = 0; shape < stars.length; shape++) {
      stars[shape] = new Polygon(kind.corners);
      for (int corner = 0; corner < kind.corners; corner++) {
        stars[shape].lineToFx(x(shape, corner), y(shape, corner));
      }
    }
  }

  /** The number of corners of each shape. */
  public int corners() {
    return kind.corners;
  }

  /** A corner's x: 16.16 for stars, otherwise a pixel. */
  public int x(int shape, int corner) {
    return points[2 * (shape * kind.corners + corner)];
  }

  /** A corner's y: 16.16 for stars, otherwise a pixel. */
  public int y(int shape, int corner) {
    return points[2 * (shape * kind.corners + corner) + 1];
  }

  /** A shape's RGB565 colour. */
  public int color(int shape) {
    return colors[shape];
  }

  @Override
  public int primitives() {
    return kind.shapes;
  }

  @Override
  public void draw(Canvas canvas, long millis) {
    // Other colours each frame, so that there is something to send.
    int tint = (int) millis * 0x0841;
    switch (kind) {
      case LINES, CLIPPED_LINES -> drawLines(canvas, tint);
      case SMALL_TRIANGLES, LARGE_TRIANGLES -> drawTriangles(canvas, tint);
      case STARS, SMOOTH_STARS -> drawStars(canvas, tint);
    }
  }

  private void drawLines(Canvas canvas, int tint) {
    int[] p = points;
    for (int shape = 0, i = 0; shape < colors.length; shape++, i += 4) {
      canvas.drawLine(p[i], p[i + 1], p[i + 2], p[i + 3], (colors[shape] + tint) & 0xFFFF);
    }
  }

  private void drawTriangles(Canvas canvas, int tint) {
    int[] p = points;
    for (int shape = 0, i = 0; shape < colors.length; shape++, i += 6) {
      int color = (colors[shape] + tint) & 0xFFFF;
      canvas.fillTriangle(p[i], p[i + 1], p[i + 2], p[i + 3], p[i + 4], p[i + 5], color);
    }
  }

  private void drawStars(Canvas canvas, int tint) {
    canvas.setAntialias(kind == Kind.SMOOTH_STARS);
    for (int shape = 0; shape < stars.length; shape++) {
      canvas.fillPolygon(stars[shape], FillRule.NON_ZERO, (colors[shape] + tint) & 0xFFFF);
    }
    canvas.setAntialias(false);
  }

  private void scatter(int shape, Stage stage, Random random) {
    int width = stage.width();
    int height = stage.height();
    switch (kind) {
      case LINES, LARGE_TRIANGLES -> scatterIn(shape, 0, 0, width, height, random);
      case CLIPPED_LINES ->
          scatterIn(shape, -OUTSIDE, -OUTSIDE, width + 2 * OUTSIDE, height + 2 * OUTSIDE, random);
      case SMALL_TRIANGLES -> {
        int left = random.nextInt(Math.max(1, width - SMALL + 1));
        int top = random.nextInt(Math.max(1, height - SMALL + 1));
        scatterIn(shape, left, top, SMALL, SMALL, random);
      }
      case STARS, SMOOTH_STARS ->
          scatterAround(
              shape, random.nextInt(Fixed.of(width)), random.nextInt(Fixed.of(height)), random);
    }
  }

  private void scatterIn(int shape, int left, int top, int width, int height, Random random) {
    for (int i = shape * kind.corners; i < (shape + 1) * kind.corners; i++) {
      points[2 * i] = left + random.nextInt(width);
      points[2 * i + 1] = top + random.nextInt(height);
    }
  }

  private void scatterAround(int shape, int centerX, int centerY, Random random) {
    for (int corner = 0; corner < kind.corners; corner++) {
      int radius = Fixed.of(20) + random.nextInt(Fixed.of(60));
      int angle = Fixed.of(360) / kind.corners * corner;
      int i = shape * kind.corners + corner;
      points[2 * i] = centerX + Fixed.mul(radius, Fixed.cos(angle));
      points[2 * i + 1] = centerY + Fixed.mul(radius, Fixed.sin(angle));
    }
  }
}
