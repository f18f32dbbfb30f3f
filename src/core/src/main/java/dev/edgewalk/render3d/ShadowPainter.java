package dev.edgewalk.render3d;

import dev.edgewalk.internal.scan.TriangleWalker;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Rgb565;
import java.util.Arrays;

/** Darkens what a shadow's triangles cover: each pixel once, however many of them overlap. */
final class ShadowPainter implements PrimitiveSink {
  private final Target target;
  private final Fog fog;
  private final Sampler sampler = new Sampler();

  /** One bit for each pixel. */
  private final long[] darkened;

  private int opacity;
  private int color;

  ShadowPainter(Target target, Fog fog) {
    this.target = target;
    this.fog = fog;
    darkened = new long[(target.pixels.length + 63) >> 6];
  }

  void begin(int newOpacity, int newColor) {
    opacity = newOpacity;
    color = newColor;
    Arrays.fill(darkened, 0);
  }

  @Override
  public void triangle(int number, ScreenVertex a, ScreenVertex b, ScreenVertex c) {
    if (target.walk(target.clip, a, b, c)) {
      sampler.set(a, b, c, target.view.perspective);
      TriangleWalker walker = target.walker;
      for (int y = walker.top(); y < walker.bottom(); y++) {
        if (walker.from(y) < walker.to(y)) {
          span(y, walker.from(y), walker.to(y));
        }
      }
    }
  }

  private void span(int y, int from, int to) {
    short[] pixels = target.openSpan(y, from, to);
    for (int x = from; x < to; x++) {
      int i = y * target.stride + x;
      if ((darkened[i >> 6] & 1L << i) == 0) {
        int depth = sampler.depthAt(x, y);
        if (target.view.lifted(depth) > target.depths[i]) {
          darkened[i >> 6] |= 1L << i;
          int at = target.rowStart(y) + x;
          int alpha = Fixed.mul(opacity, Fixed.ONE - fog.amount(target.view, depth));
          pixels[at] = (short) Rgb565.blend(pixels[at], color, alpha);
          target.counters.pixels++;
        }
      }
    }
    target.closeSpan(y, from, to);
  }
}
