package dev.edgewalk.draw;

import dev.edgewalk.internal.math.Affine;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Rgb565;
import java.util.Arrays;
import java.util.Objects;

/**
 * Paint that changes along a line or outward from a centre. It lies in the canvas's coordinates, so
 * it follows the transform. It never changes: make it once, at set-up.
 *
 * <pre>{@code
 * Gradient heat =
 *     Gradient.linear(0, 0, 99, 0, Rgb565.GREEN, Rgb565.RED).withStopFx(Fixed.HALF, Rgb565.YELLOW);
 * }</pre>
 */
public final class Gradient {
  /** What lies past the ends. */
  public enum Spread {
    /** The colour of the nearer end. */
    PAD,
    /** The same again. */
    REPEAT,
    /** The same again, every other time backward. */
    REFLECT
  }

  /** The number of steps from one end to the other, as a power of two. */
  static final int STEP_BITS = 10;

  /** Where a gradient lies: its start, and the two vectors that measure 1 along and across it. */
  record Frame(
      boolean radial, long x, long y, long alongX, long alongY, long acrossX, long acrossY) {}

  private record Stop(int offset, int argb) {}

  final Frame frame;
  final Spread spread;
  final boolean dither;

  /** 0xAARRGGBB at each step, both ends included. */
  final int[] table;

  private final Stop[] stops;

  private Gradient(Frame frame, Stop[] stops, int[] table, Spread spread, boolean dither) {
    this.frame = frame;
    this.stops = stops;
    this.table = table;
    this.spread = Objects.requireNonNull(spread, "spread");
    this.dither = dither;
  }

  /** From one colour at a pixel's centre to another at a second's. Equal ends give the second. */
  public static Gradient linear(int x0, int y0, int x1, int y1, int from, int to) {
    return along(
        Shapes.center(x0), Shapes.center(y0), Shapes.center(x1), Shapes.center(y1), from, to);
  }

  /** The same between 16.16 positions. */
  public static Gradient linearFx(int x0, int y0, int x1, int y1, int from, int to) {
    return along(x0, y0, x1, y1, from, to);
  }

  /** From one colour at a pixel's centre to another {@code radius} pixels away. */
  public static Gradient radial(int centerX, int centerY, int radius, int from, int to) {
    return around(Shapes.center(centerX), Shapes.center(centerY), Shapes.side(radius), from, to);
  }

  /** The same in 16.16. */
  public static Gradient radialFx(int centerX, int centerY, int radius, int from, int to) {
    return around(centerX, centerY, radius, from, to);
  }

  /** A copy with one more opaque colour; see {@link #withStopFx(int, int, int)}. */
  public Gradient withStopFx(int offset, int color) {
    return withStopFx(offset, 255, color);
  }

  /**
   * A copy with one more colour between the ends. Two at the same offset make a sudden change.
   *
   * @param offset how far along it lies, from 0 to {@link Fixed#ONE}
   * @param opacity from 0 to 255
   * @throws IllegalArgumentException if either is out of range
   */
  public Gradient withStopFx(int offset, int opacity, int color) {
    if (offset < 0 || offset > Fixed.ONE) {
      throw new IllegalArgumentException("a stop's offset is from 0 to Fixed.ONE, not " + offset);
    }
    Stop[] more = Arrays.copyOf(stops, stops.length + 1);
    int at = stops.length;
    do {
      more[at] = more[at - 1];
      at--;
    } while (more[at - 1].offset > offset);
    more[at] = stop(offset, opacity, Rgb565.toRgb(color));
    return new Gradient(frame, more, tabulate(more), spread, dither);
  }

  /**
   * A copy whose two ends have these opacities.
   *
   * @throws IllegalArgumentException outside 0 to 255
   */
  public Gradient withOpacity(int from, int to) {
    Stop[] faded = stops.clone();
    faded[0] = stop(0, from, stops[0].argb);
    faded[stops.length - 1] = stop(Fixed.ONE, to, stops[stops.length - 1].argb);
    return new Gradient(frame, faded, tabulate(faded), spread, dither);
  }

  /** A copy that goes on differently past its ends; {@link Spread#PAD} at first. */
  public Gradient withSpread(Spread newSpread) {
    return new Gradient(frame, stops, table, newSpread, dither);
  }

  /** A copy with or without ordered dither, which hides RGB565's bands; off at first. */
  public Gradient withDither(boolean on) {
    return new Gradient(frame, stops, table, spread, on);
  }

  /** A copy moved by a 16.16 matrix, in the order of {@link Canvas#transformFx}. */
  public Gradient withTransformFx(int a, int b, int c, int d, int e, int f) {
    Frame moved =
        new Frame(
            frame.radial,
            Affine.dot(a, frame.x, c, frame.y, Fixed.SHIFT) + e,
            Affine.dot(b, frame.x, d, frame.y, Fixed.SHIFT) + f,
            Affine.dot(a, frame.alongX, c, frame.alongY, Fixed.SHIFT),
            Affine.dot(b, frame.alongX, d, frame.alongY, Fixed.SHIFT),
            Affine.dot(a, frame.acrossX, c, frame.acrossY, Fixed.SHIFT),
            Affine.dot(b, frame.acrossX, d, frame.acrossY, Fixed.SHIFT));
    return new Gradient(moved, stops, table, spread, dither);
  }

  private static Gradient along(long x0, long y0, long x1, long y1, int from, int to) {
    return between(new Frame(false, x0, y0, x1 - x0, y1 - y0, y0 - y1, x1 - x0), from, to);
  }

  private static Gradient around(long x, long y, long radius, int from, int to) {
    return between(new Frame(true, x, y, radius, 0, 0, radius), from, to);
  }

  private static Gradient between(Frame frame, int from, int to) {
    Stop[] ends = {stop(0, 255, Rgb565.toRgb(from)), stop(Fixed.ONE, 255, Rgb565.toRgb(to))};
    return new Gradient(frame, ends, tabulate(ends), Spread.PAD, false);
  }

  private static Stop stop(int offset, int opacity, int rgb) {
    return new Stop(offset, checkOpacity(opacity) << 24 | (rgb & 0xFFFFFF));
  }

  static int checkOpacity(int opacity) {
    if (opacity < 0 || opacity > 255) {
      throw new IllegalArgumentException("opacity must be from 0 to 255, not " + opacity);
    }
    return opacity;
  }

  private static int[] tabulate(Stop[] stops) {
    int[] table = new int[(1 << STEP_BITS) + 1];
    int next = 1;
    for (int step = 0; step < table.length; step++) {
      int offset = step << (Fixed.SHIFT - STEP_BITS);
      while (next + 1 < stops.length && stops[next].offset <= offset) {
        next++;
      }
      table[step] = mix(stops[next - 1], stops[next], offset);
    }
    return table;
  }

  private static int mix(Stop from, Stop to, int offset) {
    int length = to.offset - from.offset;
    if (length == 0) {
      return to.argb;
    }
    int part = offset - from.offset;
    int mixed = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int sum = (from.argb >> shift & 0xFF) * (length - part) + (to.argb >> shift & 0xFF) * part;
      mixed |= ((sum + length / 2) / length) << shift;
    }
    return mixed;
  }
}
