package dev.edgewalk.board.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.board.profile.Board;
import java.util.Locale;
import java.util.StringJoiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The derived values equal the ones that the makers' drivers list, at 0, 90, 180 and 270. */
class OrientationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "display-hat-mini | 00@0,0 60@0,0 C0@0,0 A0@0,0",
        "pirate-audio     | 00@0,0 60@0,0 C0@0,80 A0@80,0",
        "mini-pitft-1.3   | 00@0,0 60@0,0 C0@0,80 A0@80,0",
        "mini-pitft-1.14  | 00@52,40 60@40,53 C0@53,40 A0@40,52",
        "pitft-2.8        | 48@0,0 28@0,0 88@0,0 E8@0,0",
        "waveshare-1.3    | 00@0,0 60@0,0 C0@0,80 A0@80,0",
        "waveshare-1.44   | 08@2,1 68@1,2 C8@2,3 A8@3,2",
        "waveshare-1.28   | 08@0,0 68@0,0 C8@0,0 A8@0,0",
        "ili9488          | 48@0,0 28@0,0 88@0,0 E8@0,0"
      })
  void madctlAndOffsets(String name, String expected) {
    Board board = Board.named(name);
    StringJoiner actual = new StringJoiner(" ");
    for (int angle = 0; angle < 360; angle += 90) {
      Orientation o = Orientation.of(board, (angle - board.upright() + 360) % 360);
      actual.add(String.format(Locale.ROOT, "%02X@%d,%d", o.madctl(), o.offsetX(), o.offsetY()));
    }
    assertThat(actual).hasToString(expected);
  }
}
