package dev.edgewalk.render3d;

import dev.edgewalk.internal.scan.TriangleWalker;
import dev.edgewalk.raster.Rgb565;

/** Paints an untextured triangle that {@link Slopes} suit, span by span, on a plain target. */
final class LinearPainter {
  private final Target target;
  private final Slopes slopes = new Slopes();

  LinearPainter(Target target) {
    this.target = target;
  }

  void paint(ScreenVertex a, ScreenVertex b, ScreenVertex c, int reach) {
    if (!target.walk(target.clip, a, b, c)) {
      return;
    }
    slopes.set(a, b, c, reach);
    TriangleWalker walker = target.walker;
    short[] pixels = target.pixels;
    int[] depths = target.depths;
    boolean dither = target.dither;
    int written = 0;
    for (int y = walker.top(); y < walker.bottom(); y++) {
      int from = walker.from(y);
      int row = y * target.stride;
      long depth = slopes.depth + from * slopes.depthPerX + y * slopes.depthPerY;
      long color = slopes.color + from * slopes.colorPerX + y * slopes.colorPerY;
      for (int x = from, to = walker.to(y); x < to; x++) {
        if (Slopes.wholeDepth(depth) > depths[row + x]) {
          depths[row + x] = Slopes.wholeDepth(depth);
          pixels[row + x] = dither ? dithered(color, x, y) : Slopes.rgb565(color);
          written++;
        }
        depth += slopes.depthPerX;
        color += slopes.colorPerX;
      }
    }
    target.counters.pixels += written;
  }

  private static short dithered(long color, int x, int y) {
    return (short)
        Rgb565.dither(
            Slopes.channel(color, 2), Slopes.channel(color, 1), Slopes.channel(color, 0), x, y);
  }
}
