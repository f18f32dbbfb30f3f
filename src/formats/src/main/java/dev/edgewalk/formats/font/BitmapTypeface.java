package dev.edgewalk.formats.font;

import dev.edgewalk.text.Font;
import dev.edgewalk.text.Glyph;

/**
 * A font of one size.
 *
 * @param extent the largest figure in any glyph or in the font's metrics, which limits enlarging
 */
record BitmapTypeface(Font original, int nativeSize, int extent) implements Typeface {
  @Override
  public Font font(int size) {
    FontReader.checkSize(size);
    int factor = Math.min(size / nativeSize, Math.min(64, Glyph.MAX_SIZE / extent));
    return factor > 1 ? original.magnified(factor) : original;
  }
}
