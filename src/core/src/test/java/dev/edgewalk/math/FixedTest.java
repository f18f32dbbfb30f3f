package dev.edgewalk.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FixedTest {
  private static final MathContext DIGITS = new MathContext(60);
  private static final BigDecimal ONE = BigDecimal.valueOf(65536);

  @Property(seed = "1")
  void productsAndBlendsAreRoundedAndSaturate(@ForAll int a, @ForAll int b, @ForAll int t) {
    assertThat(Fixed.mul(a, b)).isEqualTo(nearest(big(a).multiply(big(b)).divide(ONE, DIGITS)));
    assertThat(Fixed.lerp(a, b, t))
        .isEqualTo(nearest(big((long) b - a).multiply(big(t)).divide(ONE, DIGITS).add(big(a))));
  }

  @Property(seed = "2")
  void quotientsAreRoundedAndSaturate(@ForAll int a, @ForAll int b) {
    Assume.that(b != 0);
    assertThat(Fixed.div(a, b)).isEqualTo(nearest(big(a).multiply(ONE).divide(big(b), DIGITS)));
  }

  @Property(seed = "3")
  void rootsAreRounded(@ForAll int a, @ForAll int b) {
    int positive = a & Integer.MAX_VALUE;
    assertThat(Fixed.sqrt(positive)).isEqualTo(nearest(big(positive).multiply(ONE).sqrt(DIGITS)));
    assertThat(Fixed.hypot(a, b)).isEqualTo(nearest(big(a).pow(2).add(big(b).pow(2)).sqrt(DIGITS)));
  }

  @Property(seed = "4")
  void wholeNumbersNeverOverflow(@ForAll int a) {
    assertThat(Fixed.floor(a)).isEqualTo((int) Math.floor(a / 65536.0));
    assertThat(Fixed.ceil(a)).isEqualTo((int) Math.ceil(a / 65536.0));
    assertThat(Fixed.round(a)).isEqualTo((int) Math.round(a / 65536.0));
  }

  @Test
  void sineAndCosineKeepTheirStatedError() {
    double worst = 0;
    for (long angle = Integer.MIN_VALUE; angle <= Integer.MAX_VALUE; angle += 4369) {
      double radians = Math.toRadians(angle / 65536.0);
      worst = Math.max(worst, Math.abs(Fixed.sin((int) angle) - 65536 * Math.sin(radians)));
      worst = Math.max(worst, Math.abs(Fixed.cos((int) angle) - 65536 * Math.cos(radians)));
    }
    assertThat(worst).isLessThan(0.501);
    assertThat(Fixed.sin(Fixed.of(-90))).isEqualTo(-Fixed.ONE);
    assertThat(Fixed.cos(Fixed.of(270))).isZero();
  }

  @Property(seed = "5", tries = 5000)
  void arcTangentKeepsItsStatedError(@ForAll int y, @ForAll int x) {
    assertThat((double) Fixed.atan2(y, x))
        .isCloseTo(65536 * Math.toDegrees(Math.atan2(y, x)), within(0.501));
  }

  @Test
  void whatHasNoAnswerIsRefused() {
    assertThatThrownBy(() -> Fixed.of(32768)).hasMessageContaining("32768 does not fit");
    assertThatThrownBy(() -> Fixed.center(-32769)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Fixed.div(1, 0)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Fixed.sqrt(-1)).isInstanceOf(ArithmeticException.class);
  }

  private static BigDecimal big(long value) {
    return BigDecimal.valueOf(value);
  }

  private static int nearest(BigDecimal exact) {
    BigDecimal rounded = exact.add(new BigDecimal("0.5")).setScale(0, RoundingMode.FLOOR);
    return rounded.max(big(Integer.MIN_VALUE)).min(big(Integer.MAX_VALUE)).intValueExact();
  }
}
