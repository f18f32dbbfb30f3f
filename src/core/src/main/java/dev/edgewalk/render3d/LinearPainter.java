package dev.edgewalk.render3d;

import static dev.edgewalk.render3d.ScreenVertex.HALF_PIXEL;
import static dev.edgewalk.render3d.ScreenVertex.SUBPIXEL_BITS;

import dev.edgewalk.internal.scan.TriangleWalker;
import dev.edgewalk.raster.Rgb565;

/**
 * The fast way for most triangles of a model: untextured ones on which perspective makes no visible
 * difference, so that depth and colour each take one addition per pixel. {@link PerspectivePainter}
 * draws the rest.
 *
 * <p>Bit budget: sides are under 256 pixels, or 17 bits with the sign. One division gives the rates
 * at which the corners' weights change, with 29 fraction bits and at most 54 in all. Depth keeps
 * those 29 bits. The three channels sit in 21-bit lanes of a long with 13 fraction bits each; they
 * start half a level up and drift under 1/16 of one, so no lane overflows inside the triangle.
 */
final class LinearPainter {
  private static final int MAX_SIDE = 256 << SUBPIXEL_BITS;
  private static final int WEIGHT_BITS = 29;
  private static final int LANE = 21;
  private static final int FRACTION = LANE - 8;
  private static final long HALF_LEVELS = (1L | 1L << LANE | 1L << (2 * LANE)) << (FRACTION - 1);

  // The top 5, 6 and 5 bits of the lanes, and the factor that moves them together into the top 16.
  private static final long KEPT_BITS = 0x1FL << 58 | 0x3FL << 36 | 0x1FL << 16;
  private static final long GATHER = 1L << 1 | 1L << 17 | 1L << 32;

  private final Target target;

  LinearPainter(Target target) {
    this.target = target;
  }

  /** Whether linear colour is within 4/255 of the true one, and the bit budget holds. */
  boolean suits(ScreenVertex a, ScreenVertex b, ScreenVertex c) {
    int sides =
        Math.abs(b.x - a.x) | Math.abs(b.y - a.y) | Math.abs(c.x - a.x) | Math.abs(c.y - a.y);
    int farthest = Math.min(a.depth, Math.min(b.depth, c.depth));
    int nearest = Math.max(a.depth, Math.max(b.depth, c.depth));
    return sides < MAX_SIDE
        && (nearest - farthest <= farthest >> 4
            || !target.view.perspective
            || (a.color == b.color && a.color == c.color));
  }

  /** Paints a triangle that has been walked. */
  void paint(ScreenVertex a, ScreenVertex b, ScreenVertex c) {
    long x1 = b.x - a.x;
    long y1 = b.y - a.y;
    long x2 = c.x - a.x;
    long y2 = c.y - a.y;
    long inverse = (1L << 62) / ScreenVertex.area(x1, y1, x2, y2);
    int up = WEIGHT_BITS + SUBPIXEL_BITS + 2;
    // The weights of b and c: their change per column and per row, and their value at the origin.
    long bPerX = Math.multiplyHigh(-y2 << up, inverse);
    long bPerY = Math.multiplyHigh(x2 << up, inverse);
    long cPerX = Math.multiplyHigh(y1 << up, inverse);
    long cPerY = Math.multiplyHigh(-x1 << up, inverse);
    int originX = a.x >> SUBPIXEL_BITS;
    int originY = a.y >> SUBPIXEL_BITS;
    long offsetX = (originX << SUBPIXEL_BITS) + HALF_PIXEL - a.x;
    long offsetY = (originY << SUBPIXEL_BITS) + HALF_PIXEL - a.y;
    long bWeight = (bPerX * offsetX + bPerY * offsetY) >> SUBPIXEL_BITS;
    long cWeight = (cPerX * offsetX + cPerY * offsetY) >> SUBPIXEL_BITS;

    long bDepth = b.depth - a.depth;
    long cDepth = c.depth - a.depth;
    long depthPerX = bDepth * bPerX + cDepth * cPerX;
    long depthPerY = bDepth * bPerY + cDepth * cPerY;
    long depth = ((long) a.depth << WEIGHT_BITS) + bDepth * bWeight + cDepth * cWeight;
    long colorPerX = change(a.color, b.color, c.color, bPerX, cPerX);
    long colorPerY = change(a.color, b.color, c.color, bPerY, cPerY);
    long color = lanes(a.color) + change(a.color, b.color, c.color, bWeight, cWeight);

    // Sums may wrap outside the triangle, but come out right inside it.
    int down = target.walker.top() - originY;
    depth += down * depthPerY - originX * depthPerX;
    color += down * colorPerY - originX * colorPerX;
    if (target.dither) {
      ditheredRows(depth, depthPerX, depthPerY, color, colorPerX, colorPerY);
    } else {
      rows(depth, depthPerX, depthPerY, color, colorPerX, colorPerY);
    }
  }

  private void rows(
      long rowDepth,
      long depthPerX,
      long depthPerY,
      long rowColor,
      long colorPerX,
      long colorPerY) {
    TriangleWalker walker = target.walker;
    short[] pixels = target.pixels;
    int[] depths = target.depths;
    int written = 0;
    for (int y = walker.top(); y < walker.bottom(); y++) {
      int from = walker.from(y);
      long depth = rowDepth + from * depthPerX;
      long color = rowColor + from * colorPerX;
      for (int i = y * target.stride + from, end = i - from + walker.to(y); i < end; i++) {
        int z = (int) (depth >> WEIGHT_BITS);
        if (z > depths[i]) {
          depths[i] = z;
          pixels[i] = (short) (((color & KEPT_BITS) * GATHER) >>> 48);
          written++;
        }
        depth += depthPerX;
        color += colorPerX;
      }
      rowDepth += depthPerY;
      rowColor += colorPerY;
    }
    target.counters.pixels += written;
  }

  private void ditheredRows(
      long rowDepth,
      long depthPerX,
      long depthPerY,
      long rowColor,
      long colorPerX,
      long colorPerY) {
    TriangleWalker walker = target.walker;
    for (int y = walker.top(); y < walker.bottom(); y++) {
      for (int x = walker.from(y), end = walker.to(y); x < end; x++) {
        int i = y * target.stride + x;
        int z = (int) ((rowDepth + x * depthPerX) >> WEIGHT_BITS);
        if (z > target.depths[i]) {
          long color = (rowColor + x * colorPerX) >> FRACTION;
          int red = (int) (color >> (2 * LANE)) & 0xFF;
          int green = (int) (color >> LANE) & 0xFF;
          target.depths[i] = z;
          target.pixels[i] = (short) Rgb565.dither(red, green, (int) color & 0xFF, x, y);
          target.counters.pixels++;
        }
      }
      rowDepth += depthPerY;
      rowColor += colorPerY;
    }
  }

  private static long lanes(int rgb) {
    long spread =
        (long) (rgb >> 16) << (2 * LANE) | (long) (rgb >> 8 & 0xFF) << LANE | (rgb & 0xFF);
    return (spread << FRACTION) + HALF_LEVELS;
  }

  /** How much all three lanes differ from colour a, for given weights of b and c. */
  private static long change(int a, int b, int c, long bWeight, long cWeight) {
    return (lane(a >> 16, b >> 16, c >> 16, bWeight, cWeight) << (2 * LANE))
        + (lane(a >> 8 & 0xFF, b >> 8 & 0xFF, c >> 8 & 0xFF, bWeight, cWeight) << LANE)
        + lane(a & 0xFF, b & 0xFF, c & 0xFF, bWeight, cWeight);
  }

  private static long lane(int a, int b, int c, long bWeight, long cWeight) {
    return ((b - a) * bWeight + (c - a) * cWeight) >> (WEIGHT_BITS - FRACTION);
  }
}
