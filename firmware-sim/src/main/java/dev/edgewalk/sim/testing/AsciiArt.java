package dev.edgewalk.sim.testing;

import dev.edgewalk.raster.Rgb565;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Frames as text, with a character for each pixel. */
final class AsciiArt {
  static final char ANY = '?';
  static final Map<Character, Integer> USUAL_LEGEND =
      Map.of(
          '.', Rgb565.BLACK,
          '#', Rgb565.WHITE,
          'R', Rgb565.RED,
          'G', Rgb565.GREEN,
          'B', Rgb565.BLUE,
          'Y', Rgb565.YELLOW,
          'C', Rgb565.CYAN,
          'M', Rgb565.MAGENTA);

  private static final char UNNAMED = '*';
  private static final int MAX_PRINTED = 80;

  private AsciiArt() {}

  static Screen parse(String art, Map<Character, Integer> legend) {
    List<String> rows = art.lines().map(String::strip).filter(row -> !row.isEmpty()).toList();
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("the art is empty");
    }
    int width = rows.get(0).length();
    for (int y = 0; y < rows.size(); y++) {
      if (rows.get(y).length() != width) {
        throw new IllegalArgumentException(
            "row %d of the art has %d characters, but row 0 has %d"
                .formatted(y, rows.get(y).length(), width));
      }
    }
    return new Screen(
        width,
        rows.size(),
        (x, y) -> {
          char symbol = rows.get(y).charAt(x);
          if (symbol != ANY && !legend.containsKey(symbol)) {
            throw new IllegalArgumentException(
                "'%c' at (%d, %d) of the art stands for no colour; give it one with where()"
                    .formatted(symbol, x, y));
          }
          return legend.getOrDefault(symbol, Screen.GAP);
        });
  }

  /** Both frames in columns, cut to what a console can show. */
  static String sideBySide(Screen expected, Screen actual, Map<Character, Integer> legend) {
    Map<Integer, Character> symbols = new HashMap<>(Map.of(Screen.GAP, ANY));
    new TreeMap<>(legend).forEach((symbol, color) -> symbols.put(color, symbol));
    int columnWidth = Math.max("expected".length(), Math.min(MAX_PRINTED, expected.width));
    String layout = "%-" + columnWidth + "s  %s\n";
    StringBuilder text = new StringBuilder(String.format(layout, "expected", "actual"));
    for (int y = 0; y < Math.min(MAX_PRINTED, Math.max(expected.height, actual.height)); y++) {
      text.append(String.format(layout, row(expected, y, symbols), row(actual, y, symbols)));
    }
    return text.toString();
  }

  private static String row(Screen screen, int y, Map<Integer, Character> symbols) {
    StringBuilder row = new StringBuilder();
    for (int x = 0; x < MAX_PRINTED && screen.contains(x, y); x++) {
      row.append(symbols.getOrDefault(screen.color(x, y), UNNAMED));
    }
    return row.toString();
  }
}
