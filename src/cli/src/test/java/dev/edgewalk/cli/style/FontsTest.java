package dev.edgewalk.cli.style;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.text.Glyph;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FontsTest {
  @ParameterizedTest
  @ValueSource(strings = {"inter/LICENSE.txt", "jetbrains_mono/OFL.txt"})
  void theLicenceLiesBesideEachFont(String name) throws IOException {
    try (InputStream in =
        ClassLoader.getSystemResourceAsStream("com/formdev/flatlaf/fonts/" + name)) {
      assertThat(new String(in.readAllBytes(), UTF_8)).contains("SIL Open Font License");
    }
  }

  @Test
  void noTwoKoreanSyllablesLookTheSame() {
    Hangul hangul = new Hangul(16);
    Set<ByteBuffer> seen = new HashSet<>();
    // Every pair of initial and vowel, open and closed, and every final under two kinds of vowel.
    for (int index = 0; index < 11_172; index++) {
      if (index % 28 < 2 || index < 28 || index / 28 == 8) {
        Glyph glyph = Objects.requireNonNull(hangul.glyph('가' + index));
        assertThat(seen.add(ByteBuffer.wrap(glyph.coverage(0)))).as("%c", '가' + index).isTrue();
        assertThat(glyph.left() + glyph.width()).isLessThanOrEqualTo(17);
      }
    }
    assertThat(hangul.glyph('힣')).isNotNull();
    assertThat(hangul.glyph('힣' + 1)).isNull();
  }
}
