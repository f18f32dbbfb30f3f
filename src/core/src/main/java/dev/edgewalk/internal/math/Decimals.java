package dev.edgewalk.internal.math;

/** Writes 16.16 values for people to read. */
public final class Decimals {
  private Decimals() {}

  /** A point as {@code (x y)}. */
  public static String point(int x, int y) {
    StringBuilder text = new StringBuilder("(");
    append(x, text);
    append(y, text.append(' '));
    return text.append(')').toString();
  }

  /** Appends the fewest decimals, at most five, that round back to the same value. */
  public static void append(int value, StringBuilder text) {
    long size = Math.abs((long) value);
    long fraction = size & 0xFFFF;
    text.append(value < 0 ? "-" : "").append(size >> 16);
    if (fraction == 0) {
      return;
    }
    for (long scale = 10; ; scale *= 10) {
      long digits = (fraction * scale + 0x8000) >> 16;
      if (2 * Math.abs((digits << 16) - fraction * scale) < scale) {
        text.append('.').append(Long.toString(scale + digits).substring(1));
        return;
      }
    }
  }
}
