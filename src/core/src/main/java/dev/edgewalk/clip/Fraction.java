package dev.edgewalk.clip;

import dev.edgewalk.internal.math.Wide;

/** An exact position along a segment: 0 at its start, 1 at its end. */
final class Fraction {
  private final Int72 numerator = new Int72();
  private final Int72 denominator = new Int72();

  /**
   * Sets this to where a linear function is zero, given its two different values at the segment's
   * ends. If they have the same sign the position is beyond an end.
   */
  void setZeroOf(Int72 atStart, Int72 atEnd) {
    numerator.set(atStart.high(), atStart.low());
    denominator.set(atStart.high() - atEnd.high(), atStart.low() - atEnd.low());
    if (denominator.signum() < 0) {
      numerator.negate();
      denominator.negate();
    }
  }

  int compareTo(Fraction other) {
    return Int72.compareProducts(numerator, other.denominator, other.numerator, denominator);
  }

  /**
   * The value this far from {@code from} to {@code to}, to the nearest int with ties upward. The
   * exact value is what is rounded, so both directions of a segment agree. Needs 0 to 1.
   */
  int interpolate(int from, int to) {
    long delta = (long) to - from;
    if (delta == 0) {
      return from;
    }
    if (denominator.fitsLong()) {
      long divisor = denominator.toLong();
      return (int) (from + Wide.mulAddDiv(delta, numerator.toLong(), divisor >> 1, divisor));
    }
    // The high parts hold at least 38 bits of the ratio, so this floor is off by far less than 1/2
    // beyond its own truncation, and the nearest int is it or the next.
    long steps = Wide.mulDiv(delta, numerator.high(), denominator.high());
    // Twice (delta * numerator - (steps + 1/2) * denominator). The products wrap; the result fits.
    long low = 2 * delta * numerator.low() - (2 * steps + 1) * denominator.low();
    long high = 2 * delta * numerator.high() - (2 * steps + 1) * denominator.high();
    return (int) (from + steps + (high + (low >> Int72.LOW_BITS) >= 0 ? 1 : 0));
  }
}
