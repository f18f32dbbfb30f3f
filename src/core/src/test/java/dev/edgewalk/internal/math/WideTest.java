package dev.edgewalk.internal.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WideTest {
  private final Random random = new Random(1);

  @Test
  void productsCompareAndDivideAsUnboundedIntegersDo() {
    int pastLong = 0;
    for (int i = 0; i < 300_000; i++) {
      long a = anySize();
      long b = anySize();
      long c = anySize();
      long d = Math.max(1, anySize() & Long.MAX_VALUE >> random.nextInt(30));
      BigInteger product = BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
      assertEquals(
          product.compareTo(BigInteger.valueOf(c).multiply(BigInteger.valueOf(d))),
          Wide.compareProducts(a, b, c, d));
      BigInteger sum = product.add(BigInteger.valueOf(c));
      BigInteger floor = sum.subtract(sum.mod(BigInteger.valueOf(d))).divide(BigInteger.valueOf(d));
      if (floor.bitLength() < 64) {
        assertEquals(floor.longValue(), Wide.mulAddDiv(a, b, c, d), () -> sum + " / " + d);
        pastLong += sum.bitLength() >= 64 ? 1 : 0;
      }
    }
    assertTrue(pastLong > 10_000, "too few cases took the wide path");
  }

  @Test
  void squareRootsAreFloored() {
    for (int i = 0; i < 50_000; i++) {
      long value = anySize();
      assertEquals(
          new BigInteger(Long.toUnsignedString(value)).sqrt().longValue(), Wide.sqrt(value));
    }
  }

  private long anySize() {
    long bits = random.nextInt(3) == 0 ? Long.MIN_VALUE : random.nextLong();
    return (bits >> random.nextInt(64)) + random.nextInt(3) - 1;
  }
}
