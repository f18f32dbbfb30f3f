package dev.edgewalk.cli.demo.dashboard;

import dev.edgewalk.cli.style.Fonts;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.text.Font;
import java.util.HashMap;
import java.util.Map;

/** The dashboard's colours and fonts. */
final class Theme {
  static final int BACKGROUND = Rgb565.fromRgb(0x080C18);
  static final int CARD = Rgb565.fromRgb(0x182030);
  static final int TRACK = Rgb565.fromRgb(0x303C50);
  static final int MUTED = Rgb565.fromRgb(0x98A8C0);
  static final int TEXT = Rgb565.fromRgb(0xF0F4F8);

  private static final int SMALLEST = 8;
  private static final int LARGEST = 96;

  private final Fonts fonts;
  private final Map<Integer, Font> bySize = new HashMap<>();

  Theme(Fonts fonts) {
    this.fonts = fonts;
  }

  /** The largest font up to a size in which a text is no wider than {@code width}. */
  Font font(int size, String text, int width) {
    int fitting = Math.max(SMALLEST, Math.min(LARGEST, size));
    while (fitting > SMALLEST && font(fitting).width(text) > width) {
      fitting--;
    }
    return font(fitting);
  }

  /** Where a line's top must be for its digits and capitals to be centred on a box's height. */
  static int topToCenter(Font font, Box box) {
    int capitals = -font.glyph('H').top();
    return box.y() + (box.height() + capitals) / 2 - font.ascent();
  }

  private Font font(int size) {
    return bySize.computeIfAbsent(size, fonts.sans()::font);
  }
}
