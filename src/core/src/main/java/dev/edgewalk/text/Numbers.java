package dev.edgewalk.text;

import dev.edgewalk.math.Fixed;

/**
 * Writes numbers with a decimal point into a {@link StringBuilder} that the caller keeps. Like
 * {@link StringBuilder#append(long)}, it allocates nothing while the builder has room.
 */
public final class Numbers {
  /** The most digits after the point. */
  public static final int MAX_DECIMALS = 9;

  private Numbers() {}

  /**
   * Appends a 16.16 value, rounded to {@code decimals} places with ties away from zero.
   *
   * @return {@code out}
   * @throws IllegalArgumentException unless decimals is from 0 to {@link #MAX_DECIMALS}
   */
  public static StringBuilder appendFixed(int value, int decimals, StringBuilder out) {
    long units = (Math.abs((long) value) * powerOfTen(decimals) + Fixed.HALF) >> Fixed.SHIFT;
    return appendDecimal(value < 0 ? -units : units, decimals, out);
  }

  /**
   * Appends a count of tenths, hundredths and so on: 215 with one decimal is 21.5.
   *
   * @return {@code out}
   * @throws IllegalArgumentException unless decimals is from 0 to {@link #MAX_DECIMALS}
   */
  public static StringBuilder appendDecimal(long units, int decimals, StringBuilder out) {
    long one = powerOfTen(decimals);
    if (units < 0 && units > -one) {
      out.append('-');
    }
    out.append(units / one);
    if (decimals > 0) {
      out.append('.');
    }
    long fraction = Math.abs(units % one);
    for (long place = one / 10; place > 0; place /= 10) {
      out.append((char) ('0' + fraction / place % 10));
    }
    return out;
  }

  private static long powerOfTen(int decimals) {
    if (decimals < 0 || decimals > MAX_DECIMALS) {
      throw new IllegalArgumentException(
          "decimals must be from 0 to " + MAX_DECIMALS + ", not " + decimals);
    }
    long power = 1;
    for (int i = 0; i < decimals; i++) {
      power *= 10;
    }
    return power;
  }
}
