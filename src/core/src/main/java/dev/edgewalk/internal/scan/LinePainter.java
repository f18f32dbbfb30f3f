package dev.edgewalk.internal.scan;

import dev.edgewalk.internal.math.Wide;

/** Paints one-pixel lines between any two int pixels, both ends included. */
public final class LinePainter {
  // Rounding the slope up adds under 2^-48 a step: over 2^15 visible pixels that stays below
  // 1 / (2 * major) >= 2^-33, the least distance that could move a pixel.
  private static final int FRACTION_BITS = 48;

  // The same bound for 32 fraction bits: 2^15 steps of 2^-32 stay below 1 / 2^16.
  private static final int MAX_DIRECT = 1 << 15;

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
    if (surface.isPlain() && run.major < MAX_DIRECT) {
      store(surface.solid());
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
    long slope = fraction(2 * run.minor, FRACTION_BITS);
    long offset = fraction(run.remainder, FRACTION_BITS);
    for (int i = 0; i < run.count; i++, offset += slope) {
      plot(run.majorAt + i, run.minorAt + run.minorSign * (int) (offset >>> FRACTION_BITS));
    }
  }

  /** Keeps the error term as the fraction of a 32.32 value, whose carry takes the minor step. */
  private void store(SolidFill fill) {
    long slope = fraction(2 * run.minor, 32);
    long error = fraction(run.remainder, 32);
    if (run.xIsMajor) {
      storeShallow(fill, slope, error);
    } else {
      storeSteep(fill, slope, error);
    }
  }

  private void storeShallow(SolidFill fill, long slope, long firstError) {
    short[] pixels = fill.pixels;
    short color = fill.color;
    int rowStep = run.minorSign * fill.stride;
    int start = run.minorAt * fill.stride + run.majorAt;
    long error = firstError;
    for (int at = start, end = start + run.count; at < end; at++, error += slope) {
      pixels[at + (int) (error >> 32) * rowStep] = color;
    }
  }

  private void storeSteep(SolidFill fill, long slope, long error) {
    short[] pixels = fill.pixels;
    short color = fill.color;
    // Leftward, the complemented error counts down and its borrow takes the step.
    long fraction = (error ^ (run.minorSign >> 1)) & 0xFFFF_FFFFL;
    long at = (long) (run.majorAt * fill.stride + run.minorAt) << 32 | fraction;
    long step = ((long) fill.stride << 32) + run.minorSign * slope;
    for (int i = 0, count = run.count; i < count; i++, at += step) {
      pixels[(int) (at >> 32)] = color;
    }
  }

  /** {@code numerator / (2 * major)} in fixed point, rounded up. */
  private long fraction(long numerator, int bits) {
    long denominator = Math.max(1, 2 * run.major);
    return Wide.mulAddDiv(numerator, 1L << bits, denominator - 1, denominator);
  }

  private void plot(int majorAt, int minorAt) {
    if (run.xIsMajor) {
      surface.span(minorAt, majorAt, majorAt + 1);
    } else {
      surface.span(majorAt, minorAt, minorAt + 1);
    }
  }
}
