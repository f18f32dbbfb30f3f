package dev.edgewalk.internal.shape;

import dev.edgewalk.geom.FillRule;
import dev.edgewalk.internal.coverage.CoverageScanner;
import dev.edgewalk.internal.curve.LineSink;
import dev.edgewalk.internal.math.Wide;
import dev.edgewalk.internal.scan.ClipRect;
import dev.edgewalk.internal.scan.CoverageSink;
import dev.edgewalk.internal.scan.PolygonScanner;
import dev.edgewalk.math.Fixed;

/**
 * The one polygon filler behind every shape: takes rings in framebuffer positions of any size,
 * closes them, and hands their edges to the sharp or the smooth scanner.
 */
final class Filler implements LineSink {
  private final PolygonScanner sharp;
  private final CoverageScanner smooth;
  private boolean isSmooth;
  private long startX;
  private long startY;
  private long x;
  private long y;

  Filler(PolygonScanner sharp, CoverageScanner smooth) {
    this.sharp = sharp;
    this.smooth = smooth;
  }

  void begin(ClipRect clip, boolean antialias) {
    isSmooth = antialias;
    startX = x;
    startY = y;
    if (isSmooth) {
      smooth.begin(clip);
    } else {
      sharp.begin(clip);
    }
  }

  void finish(FillRule rule, CoverageSink sink) {
    close();
    if (isSmooth) {
      smooth.scan(rule, sink);
    } else {
      sharp.scan(rule, sink);
    }
  }

  @Override
  public void moveTo(long newX, long newY) {
    close();
    startX = newX;
    startY = newY;
    x = newX;
    y = newY;
  }

  @Override
  public void lineTo(long newX, long newY) {
    // The sharp scanner takes 48 bits, and the smooth one 32.
    long limit = isSmooth ? Fixed.MAX : 1L << 47;
    if ((Math.abs(x) | Math.abs(y) | Math.abs(newX) | Math.abs(newY)) <= limit) {
      edge(x, y, newX, newY);
    } else {
      cut(x, y, newX, newY, limit, 0);
    }
    x = newX;
    y = newY;
  }

  @Override
  public void close() {
    if (x != startX || y != startY) {
      lineTo(startX, startY);
    }
  }

  /**
   * Cuts an edge at each side of a square in turn. Pressing the pieces outside flat against the
   * square keeps the ring closed and every winding number within it.
   */
  private void cut(long x0, long y0, long x1, long y1, long limit, int side) {
    if (side == 4) {
      edge(clamp(x0, limit), clamp(y0, limit), clamp(x1, limit), clamp(y1, limit));
      return;
    }
    long border = side % 2 == 0 ? -limit : limit;
    boolean upright = side < 2;
    long from = upright ? x0 : y0;
    long to = upright ? x1 : y1;
    if (Math.min(from, to) < border && border < Math.max(from, to)) {
      long atX = upright ? border : across(y0, x0, y1, x1, border);
      long atY = upright ? across(x0, y0, x1, y1, border) : border;
      cut(x0, y0, atX, atY, limit, side + 1);
      cut(atX, atY, x1, y1, limit, side + 1);
    } else {
      cut(x0, y0, x1, y1, limit, side + 1);
    }
  }

  /** The v at which the line through two points (u, v) has {@code u == at}, from either end. */
  private static long across(long u0, long v0, long u1, long v1, long at) {
    return u0 < u1
        ? v0 + Wide.mulDiv(v1 - v0, at - u0, u1 - u0)
        : v1 + Wide.mulDiv(v0 - v1, at - u1, u0 - u1);
  }

  private static long clamp(long position, long limit) {
    return Math.max(-limit, Math.min(limit, position));
  }

  private void edge(long x0, long y0, long x1, long y1) {
    if (isSmooth) {
      smooth.edge((int) x0, (int) y0, (int) x1, (int) y1);
    } else {
      sharp.edge(x0, y0, x1, y1);
    }
  }
}
