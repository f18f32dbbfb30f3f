package dev.edgewalk.bench;

import dev.edgewalk.cli.bench.ShapeFrame;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Rgb565;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;

/** A benchmark frame's shapes, drawn by Java2D on RGB565 with every object made beforehand. */
final class Java2dFrame {
  private final BufferedImage image;
  private final Graphics2D graphics;
  private final int corners;
  private final Color[] colors;
  private final int[][] xs;
  private final int[][] ys;
  private final Path2D.Float[] stars;

  Java2dFrame(ShapeFrame frame, int width, int height, boolean antialias) {
    image = new BufferedImage(width, height, BufferedImage.TYPE_USHORT_565_RGB);
    graphics = image.createGraphics();
    if (antialias) {
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }
    corners = frame.corners();
    colors = new Color[frame.primitives()];
    xs = new int[colors.length][corners];
    ys = new int[colors.length][corners];
    stars = new Path2D.Float[corners > 3 ? colors.length : 0];
    for (int shape = 0; shape < colors.length; shape++) {
      boolean same = shape > 0 && frame.color(shape) == frame.color(shape - 1);
      colors[shape] = same ? colors[shape - 1] : new Color(Rgb565.toRgb(frame.color(shape)));
      for (int corner = 0; corner < corners; corner++) {
        xs[shape][corner] = frame.x(shape, corner);
        ys[shape][corner] = frame.y(shape, corner);
      }
    }
    for (int shape = 0; shape < stars.length; shape++) {
      stars[shape] = path(xs[shape], ys[shape]);
    }
  }

  BufferedImage draw() {
    for (int shape = 0; shape < colors.length; shape++) {
      graphics.setColor(colors[shape]);
      switch (corners) {
        case 2 -> graphics.drawLine(xs[shape][0], ys[shape][0], xs[shape][1], ys[shape][1]);
        case 3 -> graphics.fillPolygon(xs[shape], ys[shape], 3);
        default -> graphics.fill(stars[shape]);
      }
    }
    return image;
  }

  private static Path2D.Float path(int[] xsFx, int[] ysFx) {
    Path2D.Float path = new Path2D.Float(Path2D.WIND_NON_ZERO);
    path.moveTo(xsFx[0] / (double) Fixed.ONE, ysFx[0] / (double) Fixed.ONE);
    for (int i = 1; i < xsFx.length; i++) {
      path.lineTo(xsFx[i] / (double) Fixed.ONE, ysFx[i] / (double) Fixed.ONE);
    }
    path.closePath();
    return path;
  }
}
