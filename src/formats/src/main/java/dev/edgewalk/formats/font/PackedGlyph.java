package dev.edgewalk.formats.font;

import dev.edgewalk.text.Glyph;

/** A BDF glyph as small as its file has it, since few of a large font's glyphs are ever drawn. */
final class PackedGlyph {
  private final int[] box;
  private final int advance;
  private final int depth;
  private final byte[] bits;

  /** Takes BBX's width, height, x offset and y offset, and the bits in each pixel. */
  PackedGlyph(int[] box, int advance, int depth) {
    this.box = box;
    this.advance = advance;
    this.depth = depth;
    bits = new byte[rowBytes() * box[1]];
  }

  int rowBytes() {
    return (box[0] * depth + 7) / 8;
  }

  /** The rows that hold bits. */
  int rows() {
    return box[0] == 0 ? 0 : box[1];
  }

  /** The hex digits that a row needs. */
  int rowDigits() {
    return (box[0] * depth + 3) / 4;
  }

  void setDigit(int row, int digit, int value) {
    bits[row * rowBytes() + digit / 2] |= (byte) (digit % 2 == 0 ? value << 4 : value);
  }

  Glyph unpack() {
    int width = box[0];
    int height = box[1];
    int full = (1 << depth) - 1;
    byte[] coverage = new byte[width * height];
    for (int i = 0; i < coverage.length; i++) {
      int bit = i % width * depth;
      int level = (bits[i / width * rowBytes() + bit / 8] >> (8 - depth - bit % 8)) & full;
      coverage[i] = (byte) (level * 255 / full);
    }
    return Glyph.ofBitmap(box[2], -box[3] - height, width, height, advance, coverage);
  }
}
