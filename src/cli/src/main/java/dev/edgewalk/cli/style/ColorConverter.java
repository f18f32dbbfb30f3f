package dev.edgewalk.cli.style;

import dev.edgewalk.internal.io.Wording;
import dev.edgewalk.raster.Rgb565;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a colour into RGB565: a basic CSS name, #RGB, #RRGGBB, or RGB565 itself as 0xF800. */
public final class ColorConverter implements ITypeConverter<Integer> {
  private enum Named {
    BLACK(0x000000),
    WHITE(0xFFFFFF),
    GRAY(0x808080),
    GREY(0x808080),
    SILVER(0xC0C0C0),
    RED(0xFF0000),
    MAROON(0x800000),
    ORANGE(0xFFA500),
    GOLD(0xFFD700),
    YELLOW(0xFFFF00),
    OLIVE(0x808000),
    LIME(0x00FF00),
    GREEN(0x008000),
    TEAL(0x008080),
    CYAN(0x00FFFF),
    AQUA(0x00FFFF),
    BLUE(0x0000FF),
    NAVY(0x000080),
    PURPLE(0x800080),
    MAGENTA(0xFF00FF),
    FUCHSIA(0xFF00FF),
    PINK(0xFFC0CB),
    BROWN(0xA52A2A);

    private final int rgb;

    Named(int rgb) {
      this.rgb = rgb;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public Integer convert(String typed) {
    String text = typed.strip().toLowerCase(Locale.ROOT);
    for (Named color : Named.values()) {
      if (color.word().equals(text)) {
        return Rgb565.fromRgb(color.rgb);
      }
    }
    if (text.matches("0x\\p{XDigit}{4}")) {
      return Integer.decode(text);
    }
    String digits = text.replaceFirst("^#?(\\w)(\\w)(\\w)$", "$1$1$2$2$3$3");
    if (digits.matches("(#|0x)?\\p{XDigit}{6}")) {
      return Rgb565.fromRgb(Integer.parseInt(digits.substring(digits.length() - 6), 16));
    }
    List<String> names = List.of(Named.values()).stream().map(Named::word).toList();
    throw new TypeConversionException(
        Wording.quote(typed) + " is not a colour such as ff8800; " + Wording.suggest(text, names));
  }
}
