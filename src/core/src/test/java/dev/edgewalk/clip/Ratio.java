package dev.edgewalk.clip;

import java.math.BigInteger;
import java.util.SplittableRandom;

/** An exact rational number, for slow oracles. */
record Ratio(BigInteger top, BigInteger bottom) implements Comparable<Ratio> {
  Ratio {
    BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
    top = top.divide(common);
    bottom = bottom.divide(common);
  }

  static Ratio of(long value) {
    return new Ratio(BigInteger.valueOf(value), BigInteger.ONE);
  }

  /** An int that is tiny, ordinary, huge or extreme, by {@code kind} from 0 to 3. */
  static int anyInt(SplittableRandom random, int kind) {
    return switch (kind) {
      case 0 -> random.nextInt(-4, 5);
      case 1 -> random.nextInt(-400 << 16, 400 << 16);
      case 2 -> random.nextInt();
      default -> Integer.MIN_VALUE + random.nextInt(-3, 3);
    };
  }

  Ratio plus(Ratio other) {
    return new Ratio(
        top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
  }

  Ratio minus(Ratio other) {
    return plus(new Ratio(other.top.negate(), other.bottom));
  }

  Ratio times(Ratio other) {
    return new Ratio(top.multiply(other.top), bottom.multiply(other.bottom));
  }

  Ratio over(Ratio other) {
    return new Ratio(top.multiply(other.bottom), bottom.multiply(other.top));
  }

  int signum() {
    return top.signum();
  }

  /** The nearest int, ties upward. */
  int rounded() {
    BigInteger twice = top.shiftLeft(1).add(bottom);
    BigInteger divisor = bottom.shiftLeft(1);
    return twice.subtract(twice.mod(divisor)).divide(divisor).intValueExact();
  }

  @Override
  public int compareTo(Ratio other) {
    return minus(other).signum();
  }
}
