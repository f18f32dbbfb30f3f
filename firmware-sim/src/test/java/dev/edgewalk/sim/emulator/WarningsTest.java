package dev.edgewalk.sim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ST7789  | R, W4, 29             | missed wait: DISPON (29) came 4 ms after the reset pulse; wait 5 ms
          ST7789  | R, W119, 11           | SLPOUT (11) came 119 ms after the reset pulse; wait 120 ms
          ST7789  | 01, 11                | SLPOUT (11) came 0 ms after SWRESET (01); wait 120 ms
          ST7789  | 01, B2 00, B7 00      | command B2 came 0 ms after SWRESET (01); wait 5 ms
          ST7789  | 11, 29                | DISPON (29) came 0 ms after SLPOUT (11); wait 5 ms
          ST7789  | 11, W5, 29, W100, 10  | SLPIN (10) came 105 ms after SLPOUT (11); wait 120 ms
          ST7789  | 10, W5, 11            | SLPOUT (11) came 5 ms after SLPIN (10); wait 120 ms
          ST7789  | 2A 00000003, 2C       | outside memory: CASET (2A) sets columns 0 to 3, but the last column is 2
          ST7789  | 2B 00000003, 36 20, 2C | RASET (2B) sets rows 0 to 3, but the last row is 2
          ST7789  | 2B 00020001           | window backwards
          ST7789  | 2C, 2A 00010001, 3C 'R | WRMEMC (3C) after a new window
          ST7789  | 2C FF                 | ends inside a pixel
          ST7789  | 2B 00000000, 2C '#### | 4 were sent to a window of 3
          ST7789  | D 01 02               | 2 data bytes came before any command
          ST7789  | 29 FF                 | DISPON (29) takes 0 data bytes but got 1
          ST7789  | 36                    | MADCTL (36) takes 1 data bytes but got 0
          ILI9488 | 2A 0001               | CASET (2A) takes 4 data bytes but got 2
          ILI9488 | 3A 55                 | 16 bits a pixel, which the ILI9488 lacks
          ILI9341 | 3A 53                 | 12 bits a pixel, which the ILI9341 lacks
          ST7789  | 33 000000030000       | must add up to the memory's 4 rows
          ST7789  | 33 000100030000, 37 0000 | outside the scroll area of rows 1 to 3
          ST7789  | 30 00000004           | the last row of memory is 3
          GC9A01  | 00                    | upset a GC9A01
          """)
  void aBrokenRuleGivesOneWarning(Chip chip, String script, String expected) {
    assertThat(Desk.started(chip, 3, 4).send(script).warnings)
        .singleElement()
        .asString()
        .contains(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R, W5, 01, W60, 36 00, W60, 11, W5, 29, W115, 10, W120, 11",
        "2A 0001, 2C 'R, 00, 3C 'G",
        "3A 53, 2A 00000000, 2B 00000000, 2C FFF0",
        "36 20, 2A 00000003, 2B 00000002, 2C '############"
      })
  void keptRulesGiveNone(String script) {
    assertThat(Desk.started(Chip.ST7789, 3, 4).send(script).warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          11, 29, 21, 3A 55, 2C '####        |
          29, 21, 3A 55, 2C '####            | asleep
          11, 21, 3A 55, 2C '####            | display is off
          11, 29, 3A 55, 2C '####            | needs INVON (21)
          11, 29, 21, 3A 55, 39, 2C '####    | idle mode
          11, 29, 21, 3A 55, 36 08, 2C '#### | red and blue are swapped
          11, 29, 21, 3A 55, 36 40, 2C '#### | mirrored
          11, 29, 21, 3A 55, 2C '###         | 1 of the glass's 4 pixels were never written
          11, 29, 21, 3A 55                  | no pixels were written
          """)
  void aWrongPictureIsExplained(String script, String expected) {
    Desk desk = new Desk(new Glass(Chip.ST7789, 2, 2, 0, 0, 2, 2, true, false, false, 0));
    desk.send(script);
    if (expected == null) {
      assertThat(desk.emulator.diagnose()).isEmpty();
    } else {
      assertThat(desk.emulator.diagnose()).singleElement().asString().contains(expected);
    }
  }
}
