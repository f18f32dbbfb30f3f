package dev.edgewalk.internal.scan;

import dev.edgewalk.internal.math.Wide;

/** Paints one-pixel lines between any two int pixels, both ends included. */
public final class LinePainter {
  // Rounding the slope up adds under 2^-48 a step: over 2^15 visible pixels that stays below
  // 1 / (2 * major) >= 2^-33, the least distance that could move a pixel.
  private static final int FRACTION_BITS = 48;

  private final Surface surface;
  private final LineRun run = new LineRun();

  /** Paints on a surface. */
  public LinePainter(Surface surface) {
    this.surface = surface;
  }

  /** Paints Bresenham's pixels. */
  public void bresenham(int x0, int y0, int x1, int y1) {
    if (!run.set(surface.clip(), x0, y0, x1, y1)) {
      return;
    }
    long decision = run.remainder + 2 * run.minor - 2 * run.major;
    int minorAt = run.minorAt;
    for (int i = 0; i < run.count; i++) {
      plot(run.majorAt + i, minorAt);
      if (decision >= 0) {
        minorAt += run.minorSign;
        decision -= 2 * run.major;
      }
      decision += 2 * run.minor;
    }
  }

  /** Paints the same pixels by adding a fixed-point slope at each step. */
  public void dda(int x0, int y0, int x1, int y1) {
    if (!run.set(surface.clip(), x0, y0, x1, y1)) {
      return;
    }
    long slope = fraction(2 * run.minor);
    long offset = fraction(run.remainder);
    for (int i = 0; i < run.count; i++, offset += slope) {
      plot(run.majorAt + i, run.minorAt + run.minorSign * (int) (offset >>> FRACTION_BITS));
    }
  }

  /** {@code numerator / (2 * major)} in fixed point, rounded up. */
  private long fraction(long numerator) {
    long denominator = Math.max(1, 2 * run.major);
    return Wide.mulAddDiv(numerator, 1L << FRACTION_BITS, denominator - 1, denominator);
  }

  private void plot(int majorAt, int minorAt) {
    if (run.xIsMajor) {
      surface.span(minorAt, majorAt, majorAt + 1);
    } else {
      surface.span(majorAt, minorAt, minorAt + 1);
    }
  }
}
