package dev.edgewalk.formats.font;

import dev.edgewalk.FileException;
import dev.edgewalk.internal.io.TextLines;
import dev.edgewalk.internal.io.Wording;
import dev.edgewalk.text.Font;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/** Reads Adobe's Glyph Bitmap Distribution Format, with FontForge's grey levels. */
final class BdfParser {
  /** The largest size, offset or advance, in pixels. */
  private static final int MAX_FIGURE = 1024;

  private static final int UNSET = Integer.MIN_VALUE;

  private final TextLines lines;
  private final Consumer<String> warnings;
  private final IntObjectHashMap<PackedGlyph> glyphs = new IntObjectHashMap<>();
  private StringTokenizer words = new StringTokenizer("");
  private String keyword = "";
  private int @Nullable [] fontBox;
  private int ascent = UNSET;
  private int descent = UNSET;
  private int fontAdvance = UNSET;
  private int pixelSize;
  private int depth = 1;
  private int extent = 1;
  private String registry = "";
  private String encoding = "";

  BdfParser(TextLines lines, Consumer<String> warnings) {
    this.lines = lines;
    this.warnings = warnings;
  }

  Typeface parse() {
    if (!advance() || !keyword.equals("STARTFONT")) {
      throw new FileException(lines.name(), "is not a BDF, TrueType or OpenType font");
    }
    while (!next().equals("STARTCHAR") && !keyword.equals("ENDFONT")) {
      readHeaderLine();
    }
    IntUnaryOperator toUnicode = toUnicode();
    for (; !keyword.equals("ENDFONT"); next()) {
      if (!keyword.equals("STARTCHAR")) {
        throw errorOrCut("expected STARTCHAR or ENDFONT, not " + Wording.quote(keyword));
      }
      readGlyph(toUnicode);
    }
    return finish();
  }

  private void readHeaderLine() {
    switch (keyword) {
      case "FONTBOUNDINGBOX" -> fontBox = box();
      case "FONT_ASCENT" -> ascent = figure(-MAX_FIGURE);
      case "FONT_DESCENT" -> descent = figure(-MAX_FIGURE);
      case "DWIDTH" -> fontAdvance = figure(-MAX_FIGURE);
      case "PIXEL_SIZE" -> pixelSize = figure(0);
      case "CHARSET_REGISTRY" -> registry = words.hasMoreTokens() ? words.nextToken() : "";
      case "CHARSET_ENCODING" -> encoding = words.hasMoreTokens() ? words.nextToken() : "";
      case "SIZE" -> readDepth();
      default -> {}
    }
  }

  private void readDepth() {
    if (words.countTokens() == 4) {
      for (int i = 0; i < 3; i++) {
        words.nextToken();
      }
      depth = number(1, 8);
      if (Integer.bitCount(depth) != 1) {
        throw lines.error("a pixel must have 1, 2, 4 or 8 bits, not " + depth);
      }
    }
  }

  private IntUnaryOperator toUnicode() {
    String name = registry + "-" + encoding;
    IntUnaryOperator known = BdfEncoding.toUnicode(name);
    if (known == null) {
      warnings.accept(
          lines.name() + ": unknown character set " + Wording.quote(name) + "; read as Unicode");
    }
    return known == null ? IntUnaryOperator.identity() : known;
  }

  private void readGlyph(IntUnaryOperator toUnicode) {
    int code = UNSET;
    int advance = fontAdvance;
    int[] box = fontBox;
    while (!next().equals("BITMAP") && !keyword.equals("ENDCHAR")) {
      switch (keyword) {
        case "ENCODING" -> code = number(-Integer.MAX_VALUE, Integer.MAX_VALUE);
        case "DWIDTH" -> advance = figure(-MAX_FIGURE);
        case "BBX" -> box = box();
        case "STARTCHAR", "ENDFONT" -> throw lines.error("the glyph before this has no ENDCHAR");
        default -> {}
      }
    }
    if (box == null || code == UNSET) {
      throw lines.error("this glyph has no " + (box == null ? "BBX" : "ENCODING") + " line");
    }
    PackedGlyph glyph = new PackedGlyph(box, advance == UNSET ? box[0] : Math.abs(advance), depth);
    readRows(glyph);
    int codePoint = code < 0 ? -1 : toUnicode.applyAsInt(code);
    if (codePoint >= 0) {
      glyphs.put(codePoint, glyph);
    }
  }

  /** Rows and digits past the box are padding, which some tools write even for an empty glyph. */
  private void readRows(PackedGlyph glyph) {
    int row = 0;
    for (; !keyword.equals("ENDCHAR") && !next().equals("ENDCHAR"); row++) {
      boolean needed = row < glyph.rows();
      for (int i = 0; i < keyword.length(); i++) {
        if (!HexFormat.isHexDigit(keyword.charAt(i))) {
          throw errorOrCut("expected hex digits or ENDCHAR, not " + Wording.quote(keyword));
        }
        if (needed && i < glyph.rowDigits()) {
          glyph.setDigit(row, i, HexFormat.fromHexDigit(keyword.charAt(i)));
        }
      }
      if (needed && keyword.length() < glyph.rowDigits()) {
        throw errorOrCut("this row needs " + 2 * glyph.rowBytes() + " hex digits to fill the BBX");
      }
    }
    if (row < glyph.rows()) {
      throw lines.error("this glyph has " + row + " rows, but its BBX says " + glyph.rows());
    }
  }

  /** A bad last line is the mark of a file that was cut there. */
  private FileException errorOrCut(String problem) {
    FileException error = lines.error(problem);
    return advance() ? error : cutShort();
  }

  private Typeface finish() {
    if (glyphs.isEmpty()) {
      throw new FileException(lines.name(), "has no glyph with a character code");
    }
    int[] box = fontBox == null ? new int[4] : fontBox;
    int above = Math.max(0, ascent == UNSET ? box[1] + box[3] : ascent);
    int below = descent == UNSET ? Math.max(0, -box[3]) : Math.abs(descent);
    if (above + below == 0) {
      throw new FileException(lines.name(), "gives no height in FONTBOUNDINGBOX or FONT_ASCENT");
    }
    IntObjectHashMap<PackedGlyph> all = glyphs;
    Font font =
        Font.of(
            above,
            below,
            codePoint -> all.containsKey(codePoint) ? all.get(codePoint).unpack() : null);
    return new BitmapTypeface(font, pixelSize > 0 ? pixelSize : above + below, 2 * extent);
  }

  private int[] box() {
    return new int[] {figure(0), figure(0), figure(-MAX_FIGURE), figure(-MAX_FIGURE)};
  }

  private int figure(int least) {
    int value = number(least, MAX_FIGURE);
    extent = Math.max(extent, Math.abs(value));
    return value;
  }

  private int number(int least, int most) {
    String word = words.hasMoreTokens() ? words.nextToken() : "";
    try {
      // Some tools write 8.0.
      double value = word.indexOf('.') < 0 ? Long.parseLong(word) : Double.parseDouble(word);
      if (value >= least && value <= most) {
        return (int) Math.round(value);
      }
    } catch (NumberFormatException e) {
      throw errorOrCut(keyword + " needs a number, not " + Wording.quote(word));
    }
    throw lines.error(
        keyword + " must be from " + least + " to " + most + ", not " + Wording.quote(word));
  }

  private String next() {
    if (!advance()) {
      throw cutShort();
    }
    return keyword;
  }

  private FileException cutShort() {
    return lines.error("is cut short before ENDFONT; copy or download it again");
  }

  /** Moves to the next line that says something. */
  private boolean advance() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      words = new StringTokenizer(line, " \t\f\u00a0\"");
      keyword = words.hasMoreTokens() ? words.nextToken().toUpperCase(Locale.ROOT) : "COMMENT";
      if (!keyword.equals("COMMENT")) {
        return true;
      }
    }
    return false;
  }
}
