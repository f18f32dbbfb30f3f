package dev.edgewalk.text;

import dev.edgewalk.math.Fixed;

/** One character's picture, placed relative to the pen, which moves along the baseline. */
public final class Glyph {
  /** The largest width or height. */
  public static final int MAX_SIZE = 4096;

  private final int advanceFx;
  private final int left;
  private final int top;
  private final int width;
  private final int height;
  private final byte[] coverage;

  private Glyph(int advanceFx, int left, int top, int width, int height, byte[] coverage) {
    this.advanceFx = advanceFx;
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
    this.coverage = coverage;
  }

  /**
   * Makes a glyph from pixels.
   *
   * @param left the first column, from the pen
   * @param top the first row, from the baseline: negative above it
   * @param advance how far the pen moves on
   * @param coverage unsigned, 0 to 255, row by row; it is kept, not copied
   * @throws IllegalArgumentException if the coverage does not fill the size, or a figure is beyond
   *     {@link #MAX_SIZE}
   */
  public static Glyph ofBitmap(
      int left, int top, int width, int height, int advance, byte[] coverage) {
    checkRange("left", left, -MAX_SIZE);
    checkRange("top", top, -MAX_SIZE);
    checkRange("width", width, 0);
    checkRange("height", height, 0);
    checkRange("advance", advance, 0);
    if (coverage.length != width * height) {
      throw new IllegalArgumentException(
          coverage.length + " values do not fill " + width + "x" + height + " pixels");
    }
    return new Glyph(Fixed.of(advance), left, top, width, height, coverage);
  }

  /** How far the pen moves on, in 16.16 pixels. */
  public int advanceFx() {
    return advanceFx;
  }

  /** The first column, from the pen. */
  public int left() {
    return left;
  }

  /** The first row, from the baseline: negative above it. */
  public int top() {
    return top;
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** The number of rows. */
  public int height() {
    return height;
  }

  /** The unsigned coverage of each pixel, row by row. It is shared, so leave it unchanged. */
  public byte[] coverage() {
    return coverage;
  }

  Glyph magnified(int factor) {
    checkRange("size", Math.max(width, height) * factor, 0);
    int stride = width * factor;
    byte[] large = new byte[stride * height * factor];
    for (int i = 0; i < large.length; i++) {
      large[i] = coverage[i / stride / factor * width + i % stride / factor];
    }
    int advance = Fixed.round(advanceFx) * factor;
    return ofBitmap(left * factor, top * factor, stride, height * factor, advance, large);
  }

  static void checkRange(String name, int value, int least) {
    if (value < least || value > MAX_SIZE) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + MAX_SIZE + ", not " + value);
    }
  }
}
