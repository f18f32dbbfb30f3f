package dev.edgewalk.geom;

import static dev.edgewalk.math.Fixed.MAX;
import static dev.edgewalk.math.Fixed.MIN;
import static dev.edgewalk.math.Fixed.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PolygonsTest {
  private static Polygon ring(int... values) {
    Polygon polygon = new Polygon(0);
    for (int i = 0; i < values.length; i += 2) {
      polygon.lineToFx(values[i], values[i + 1]);
    }
    return polygon;
  }

  @Test
  void aPentagramWindsTwiceRoundItsMiddle() {
    Polygon star = ring(0, -10, 6, 8, -10, -3, 10, -3, -6, 8);
    assertThat(Polygons.windingNumberFx(star, 0, 0)).isEqualTo(2);
    assertThat(Polygons.windingNumberFx(star, 0, -6)).isEqualTo(1);
    assertThat(Polygons.containsFx(star, FillRule.NON_ZERO, 0, 0)).isTrue();
    assertThat(Polygons.containsFx(star, FillRule.EVEN_ODD, 0, 0)).isFalse();
    assertThat(Polygons.isConvex(star)).isFalse();
  }

  @Test
  void theWholePlaneHasItsExactArea() {
    Polygon all = ring(MIN, MIN, MAX, MIN, MAX, MAX, MIN, MAX);
    assertThat(Polygons.signedAreaFx(all)).isEqualTo((1L << 48) - (1L << 17));
    assertThat(Polygons.windingNumberFx(all, MIN, MIN)).isEqualTo(1);
    assertThat(Polygons.windingNumberFx(all, MAX, 0)).isZero();
    assertThat(Polygons.signedAreaFx(ring(0, 0, 0, ONE, 3 * ONE, 0), 0)).isEqualTo(-3 * ONE / 2);
  }

  @Test
  void turnsAndAreasEqualBigIntegers() {
    Random random = new Random(1);
    for (int run = 0; run < 20_000; run++) {
      int[] v = random.ints(6).toArray();
      for (int i = 0; i < v.length; i++) {
        v[i] = run % 3 == 0 ? MIN + v[i] % 3 : v[i] >> ((run % 3 - 1) * (run % 31));
      }
      BigInteger twice =
          product((long) v[2] - v[0], (long) v[5] - v[1])
              .subtract(product((long) v[3] - v[1], (long) v[4] - v[0]));
      assertEquals(twice.signum(), Orientation.of(v[0], v[1], v[2], v[3], v[4], v[5]));
      assertEquals(twice.signum(), Polygons.orientation(ring(v), 0));
      assertEquals(
          twice.add(BigInteger.valueOf(ONE)).shiftRight(17).longValueExact(),
          Polygons.signedAreaFx(ring(v)));
    }
  }

  @Test
  void convexAllowsRepeatedAndCollinearPointsButNothingElse() {
    assertThat(Polygons.isConvex(ring(0, 0, 0, 0, 2, 0, 4, 0, 4, 4, 4, 4, 0, 4, 0, 0))).isTrue();
    assertThat(Polygons.isConvex(ring(0, 4, 4, 4, 4, 0))).isTrue();
    assertThat(Polygons.firstConcaveVertex(ring(0, 0, 4, 0, 1, 1, 0, 4), 0)).isEqualTo(2);
    assertThat(Polygons.isConvex(ring(0, 0, 6, 0, 4, 0, 4, 4))).isFalse();
    assertThat(Polygons.isConvex(ring(0, 0, 4, 0, 4, 4, 0, 0, 4, 0, 4, 4))).isFalse();
    assertThat(Polygons.isConvex(ring(0, 0, 1, 1, 2, 2))).isFalse();
    assertThat(Polygons.isConvex(ring())).isFalse();
  }

  private static BigInteger product(long a, long b) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
  }
}
