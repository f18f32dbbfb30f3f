package dev.edgewalk.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class Rgb565Test {
  @Test
  void everyColourSurvivesWideningAndDither() {
    assertThat(Rgb565.fromRgb(0xFF8040)).isEqualTo(0xFC08);
    assertThat(Rgb565.toRgb(Rgb565.WHITE)).isEqualTo(0xFFFFFF);
    for (int color = 0; color <= 0xFFFF; color++) {
      assertEquals(color, Rgb565.fromRgb(Rgb565.toRgb(color)));
      for (int at = 0; at < 16; at++) {
        assertEquals(
            color,
            Rgb565.dither(Rgb565.red(color), Rgb565.green(color), Rgb565.blue(color), at, at / 4));
      }
    }
  }

  @Test
  void blendingRoundsEachChannelToTheNearest() {
    for (int alpha = 0; alpha <= 255; alpha++) {
      for (int below = 0; below < 64; below++) {
        for (int above = 0; above < 64; above++) {
          int expected =
              mix(below / 2, above / 2, alpha) << 11
                  | mix(below, above, alpha) << 5
                  | mix(above / 2, below / 2, alpha);
          assertEquals(
              expected,
              Rgb565.blend(
                  (below / 2) << 11 | below << 5 | above / 2,
                  (above / 2) << 11 | above << 5 | below / 2,
                  alpha));
        }
      }
    }
  }

  @Test
  void ditherAveragesToTheColourAsked() {
    for (int grey = 0; grey <= 255; grey++) {
      double red = 0;
      double green = 0;
      for (int at = 0; at < 16; at++) {
        int color = Rgb565.dither(grey, grey, grey, at, at / 4);
        red += Rgb565.red(color) / 16.0;
        green += Rgb565.green(color) / 16.0;
      }
      assertThat(red).isCloseTo(grey, within(0.3));
      assertThat(green).isCloseTo(grey, within(0.3));
    }
  }

  private static int mix(int below, int above, int alpha) {
    return (int) Math.round(below + (above - below) * alpha / 255.0);
  }
}
