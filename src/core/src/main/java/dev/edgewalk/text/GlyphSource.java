package dev.edgewalk.text;

import org.jspecify.annotations.Nullable;

/** Makes a font's glyphs when they are first needed. Implement it to add a font format. */
@FunctionalInterface
public interface GlyphSource {
  /** The glyph for a Unicode code point, or null if there is none. It may allocate. */
  @Nullable Glyph glyph(int codePoint);
}
