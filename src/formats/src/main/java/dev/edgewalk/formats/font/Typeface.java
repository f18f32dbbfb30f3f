package dev.edgewalk.formats.font;

import dev.edgewalk.text.Font;

/** A font file that has been read, from which fonts of any size are made. */
public interface Typeface {
  /** The largest size of a font, in pixels. */
  int MAX_SIZE = 512;

  /**
   * Makes a font whose em is {@code size} pixels high, as in CSS. A bitmap font is enlarged by the
   * largest whole factor that does not pass the size, and is never shrunk.
   *
   * @throws IllegalArgumentException unless the size is from 1 to {@link #MAX_SIZE}
   */
  Font font(int size);

  /** The size that a bitmap font was drawn at, or 0 for outlines, which suit any. */
  int nativeSize();
}
