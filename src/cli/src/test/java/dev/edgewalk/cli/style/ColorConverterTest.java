package dev.edgewalk.cli.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColorConverterTest {
  @ParameterizedTest
  @CsvSource({
    "Red, 0xF800",
    "'#0f0', 0x07E0",
    "FF8000, 0xFC00",
    "0x0000ff, 0x001F",
    "0x1234, 0x1234"
  })
  void readsEverySpelling(String text, int expected) {
    assertThat(new ColorConverter().convert(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "#12", "12345", "ggg", "#1234567"})
  void refusesTheRest(String text) {
    assertThatThrownBy(() -> new ColorConverter().convert(text))
        .hasMessageContaining("not a colour");
  }
}
