package dev.edgewalk.render3d;

import dev.edgewalk.internal.math.Wide;
import dev.edgewalk.math.Fixed;

/** Matrix entries: longs with 32 fraction bits, so that small scales keep their precision. */
final class Q32 {
  static final long ONE = 1L << 32;

  /** Products saturate here, so that a sum of eight still fits 62 bits. */
  private static final long LIMIT = (1L << 59) - 1;

  private Q32() {}

  static long fromFx(long value) {
    return value << Fixed.SHIFT;
  }

  static int toFx(long value) {
    return Fixed.saturate((value + Fixed.HALF) >> Fixed.SHIFT);
  }

  static long mul(long a, long b) {
    long high = Math.multiplyHigh(a, b);
    if (high > LIMIT >> 32 || high < -LIMIT >> 32) {
      return high < 0 ? -LIMIT : LIMIT;
    }
    return high << 32 | (a * b) >>> 32;
  }

  /** The ratio of two numbers in one unit; the divisor is positive and the ratio below 2^31. */
  static long ratio(long dividend, long divisor) {
    return Wide.mulDiv(dividend, ONE, divisor);
  }
}
