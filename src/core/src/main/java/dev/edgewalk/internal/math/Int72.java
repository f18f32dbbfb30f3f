package dev.edgewalk.internal.math;

/**
 * A reusable signed integer of up to 72 bits, {@code high * 2^24 + low}: room for a sum of a few
 * products of 33-bit differences.
 */
public final class Int72 {
  static final int LOW_BITS = 24;
  static final long LOW_MASK = (1L << LOW_BITS) - 1;

  private long high;
  private long low;

  /** Makes a zero. */
  public Int72() {}

  /** The value without its 24 lowest bits. */
  public long high() {
    return high;
  }

  /** From 0 to 2^24 - 1. */
  public long low() {
    return low;
  }

  /** Sets the value {@code high * 2^24 + low}, for any {@code low}. */
  public void set(long newHigh, long newLow) {
    high = newHigh + (newLow >> LOW_BITS);
    low = newLow & LOW_MASK;
  }

  /** Adds the product of two values of up to 35 bits. */
  public void addProduct(long a, long b) {
    set(high + (a >> LOW_BITS) * b, low + (a & LOW_MASK) * b);
  }

  /** Sets the cross product of b - a and c - a: twice the signed area of the triangle. */
  public void setCross(int ax, int ay, int bx, int by, int cx, int cy) {
    set(0, 0);
    addProduct((long) bx - ax, (long) cy - ay);
    addProduct((long) ay - by, (long) cx - ax);
  }

  public void negate() {
    set(-high, -low);
  }

  public int signum() {
    return Long.signum(high | low);
  }

  /** Whether the value is within 2^62 of zero. */
  public boolean fitsLong() {
    return high >> (62 - LOW_BITS) == high >> 63;
  }

  public long toLong() {
    return high << LOW_BITS | low;
  }

  /** The sign of {@code a * b - c * d}, which has up to 144 bits. */
  public static int compareProducts(Int72 a, Int72 b, Int72 c, Int72 d) {
    if (a.fitsLong() && b.fitsLong() && c.fitsLong() && d.fitsLong()) {
      return Wide.compareProducts(a.toLong(), b.toLong(), c.toLong(), d.toLong());
    }
    // Long multiplication in three digits of 24 bits, lowest column first.
    long carry = 0;
    long lowerDigits = 0;
    for (int column = 0; column < 5; column++) {
      for (int i = Math.max(0, column - 2); i <= Math.min(2, column); i++) {
        carry += a.digit(i) * b.digit(column - i) - c.digit(i) * d.digit(column - i);
      }
      lowerDigits |= carry & LOW_MASK;
      carry >>= LOW_BITS;
    }
    return Long.signum(carry | lowerDigits);
  }

  private long digit(int place) {
    return place == 0 ? low : place == 1 ? high & LOW_MASK : high >> LOW_BITS;
  }
}
