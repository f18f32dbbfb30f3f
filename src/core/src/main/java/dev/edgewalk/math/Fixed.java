package dev.edgewalk.math;

import dev.edgewalk.internal.math.Wide;

/**
 * 16.16 fixed-point numbers in an {@code int}: -32768 to just under 32768, in steps of 1/65536.
 *
 * <p>Add, subtract and compare them as plain ints. Results here are rounded to the nearest step,
 * ties toward positive infinity. A result that does not fit saturates at {@link #MIN} or {@link
 * #MAX}; it never wraps. Angles are 16.16 degrees, so that right angles are exact.
 */
public final class Fixed {
  /** The number of fraction bits. */
  public static final int SHIFT = 16;

  /** 1.0. */
  public static final int ONE = 1 << SHIFT;

  /** 0.5. */
  public static final int HALF = ONE / 2;

  /** The smallest value, -32768. */
  public static final int MIN = Integer.MIN_VALUE;

  /** The largest value, 32768 less one step. */
  public static final int MAX = Integer.MAX_VALUE;

  private Fixed() {}

  /**
   * Converts a whole number.
   *
   * @throws IllegalArgumentException outside -32768 to 32767
   */
  public static int of(int whole) {
    if (whole != (short) whole) {
      throw new IllegalArgumentException(
          whole + " does not fit 16.16 fixed point, which holds -32768 to 32767");
    }
    return whole << SHIFT;
  }

  /**
   * The position of a pixel's centre, {@code pixel + 1/2}.
   *
   * @throws IllegalArgumentException outside -32768 to 32767
   */
  public static int center(int pixel) {
    return of(pixel) + HALF;
  }

  /** The largest whole number that is not above the value. */
  public static int floor(int value) {
    return value >> SHIFT;
  }

  /** The smallest whole number that is not below the value. */
  public static int ceil(int value) {
    return (int) ((value + (ONE - 1L)) >> SHIFT);
  }

  /** The nearest whole number. */
  public static int round(int value) {
    return (int) ((value + (long) HALF) >> SHIFT);
  }

  /** Narrows a 48.16 value, saturating. */
  public static int saturate(long value) {
    return (int) Math.max(MIN, Math.min(MAX, value));
  }

  /** {@code a * b}, within half a step. */
  public static int mul(int a, int b) {
    return saturate(((long) a * b + HALF) >> SHIFT);
  }

  /**
   * {@code a / b}, within half a step. For two whole numbers it gives their ratio in 16.16.
   *
   * @throws ArithmeticException if {@code b} is zero
   */
  public static int div(int a, int b) {
    return saturate(Math.floorDiv(((long) a << (SHIFT + 1)) + b, 2L * b));
  }

  /** The value a fraction {@code t} of the way from {@code a} to {@code b}, within half a step. */
  public static int lerp(int a, int b, int t) {
    return saturate(a + ((((long) b - a) * t + HALF) >> SHIFT));
  }

  /**
   * The square root, within half a step.
   *
   * @throws ArithmeticException if the value is negative
   */
  public static int sqrt(int value) {
    if (value < 0) {
      throw new ArithmeticException("square root of a negative number");
    }
    return (int) roundedRoot((long) value << SHIFT);
  }

  /** The length of the vector (x, y), within half a step. */
  public static int hypot(int x, int y) {
    return saturate(roundedRoot((long) x * x + (long) y * y));
  }

  /** The sine of any angle in 16.16 degrees, within 0.501 of a step; exact at right angles. */
  public static int sin(int degrees) {
    return Trigonometry.sin(degrees);
  }

  /** The cosine of any angle in 16.16 degrees, within 0.501 of a step; exact at right angles. */
  public static int cos(int degrees) {
    return Trigonometry.sin(degrees + Trigonometry.RIGHT_ANGLE);
  }

  /**
   * The angle of the vector (x, y) in 16.16 degrees, from -180 to 180, within 0.501 of a step. With
   * y pointing down it grows clockwise. The zero vector gives 0.
   */
  public static int atan2(int y, int x) {
    return Trigonometry.atan2(y, x);
  }

  private static long roundedRoot(long unsigned) {
    long root = Wide.sqrt(unsigned);
    return unsigned - root * root > root ? root + 1 : root;
  }
}
