package dev.edgewalk.cli.text;

import dev.edgewalk.cli.style.Fonts;
import dev.edgewalk.formats.font.Typeface;
import dev.edgewalk.internal.io.Wording;
import dev.edgewalk.text.Align;
import dev.edgewalk.text.Font;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How the user wants text to look, and the fonts for it. */
final class Lettering {
  // A terminal's control sequences: colours and cursor moves, titles, and character sets.
  private static final Pattern ESCAPE =
      Pattern.compile("\\e(\\[[0-?]*[ -/]*[@-~]|\\][^\\a\\e]*(\\a|\\e\\\\)|[ -/]*[0-~])");

  final Align align;
  final int color;
  final int background;

  private final Fonts fonts;
  private final Typeface face;
  private final Consumer<String> warnings;
  private final @Nullable Font[] bySize = new Font[Typeface.MAX_SIZE + 1];
  private boolean warned;

  Lettering(
      Fonts fonts,
      Typeface face,
      Align align,
      int color,
      int background,
      Consumer<String> warnings) {
    this.fonts = fonts;
    this.face = face;
    this.align = align;
    this.color = color;
    this.background = background;
    this.warnings = warnings;
  }

  /** Drops control sequences, and joins letters to their accents as fonts have them. */
  static String clean(String text) {
    return Normalizer.normalize(ESCAPE.matcher(text).replaceAll(""), Normalizer.Form.NFC);
  }

  boolean isScalable() {
    return face.nativeSize() == 0;
  }

  Font font(int size) {
    Font font = bySize[size];
    if (font == null) {
      font = fonts.withFallbacks(face, size);
      bySize[size] = font;
    }
    return font;
  }

  /** Names the first character that shows as a box, once. */
  void checkGlyphs(String text, Font font) {
    for (int i = 0; i < text.length() && !warned; i = text.offsetByCodePoints(i, 1)) {
      int codePoint = text.codePointAt(i);
      if (!font.hasGlyph(codePoint)) {
        warned = true;
        warnings.accept(
            String.format(
                Locale.ROOT,
                "no font has U+%04X %s, so it shows as a box; name one with --font, or install one",
                codePoint,
                Wording.quote(Character.toString(codePoint))));
      }
    }
  }
}
