package dev.edgewalk.render3d;

import static dev.edgewalk.render3d.ScreenVertex.SUBPIXEL_BITS;

import dev.edgewalk.internal.scan.LineTracer;
import dev.edgewalk.internal.scan.SpanSink;
import dev.edgewalk.math.Fixed;

/** Paints depth-tested lines and points: Bresenham's pixels between the pixels of their ends. */
final class StrokePainter implements SpanSink {
  private final Target target;
  private final Fog fog;
  private final LineTracer tracer = new LineTracer();
  private ScreenVertex start = new ScreenVertex();
  private ScreenVertex end = start;
  private int length;

  StrokePainter(Target target, Fog fog) {
    this.target = target;
    this.fog = fog;
  }

  void paint(ScreenVertex a, ScreenVertex b) {
    start = a;
    end = b;
    length = Math.max(1, stepsTo(pixel(b.x), pixel(b.y)));
    tracer.trace(target.clip, pixel(a.x), pixel(a.y), pixel(b.x), pixel(b.y), this);
  }

  @Override
  public void span(int y, int from, int to) {
    short[] pixels = target.openSpan(y, from, to);
    for (int x = from; x < to; x++) {
      long steps = stepsTo(x, y);
      int depth = start.depth + (int) ((end.depth - start.depth) * steps / length);
      int lifted = target.view.lifted(depth);
      if (lifted > target.depths[y * target.stride + x]) {
        long share = (steps << Fixed.SHIFT) / length;
        int weight = (int) (target.view.perspective ? share * end.depth / depth : share);
        int haze = fog.amount(target.view, depth);
        target.depths[y * target.stride + x] = lifted;
        pixels[target.rowStart(y) + x] =
            target.color(
                channel(16, weight, haze),
                channel(8, weight, haze),
                channel(0, weight, haze),
                x,
                y);
        target.counters.pixels++;
      }
    }
    target.closeSpan(y, from, to);
  }

  private int channel(int at, int weight, int haze) {
    int own =
        Fixed.lerp(start.color >> at & 0xFF, end.color >> at & 0xFF, Math.min(Fixed.ONE, weight));
    return Fixed.lerp(own, fog.color >> at & 0xFF, haze);
  }

  private int stepsTo(int x, int y) {
    return Math.max(Math.abs(x - pixel(start.x)), Math.abs(y - pixel(start.y)));
  }

  private static int pixel(int subpixels) {
    return subpixels >> SUBPIXEL_BITS;
  }
}
