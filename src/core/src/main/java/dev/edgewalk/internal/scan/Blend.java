package dev.edgewalk.internal.scan;

/**
 * Runs of {@link dev.edgewalk.raster.Rgb565#blend}, with equal results in fewer steps.
 *
 * <p>Blue, green and red sit at bits 0, 21 and 43 of a long, each with 16 spare bits above it, so
 * one multiplication mixes all three. Alpha times 257 stands for alpha / 255 in 16 bits: it is off
 * by under 1/1000 of a level, and no mix is nearer than 1/510 to a tie.
 */
final class Blend {
  private static final long THREE_COPIES = 0x0001_0001_0001L;
  private static final long LANES = 0xF800_07E0_001FL;
  private static final long HALVES = 1L << 15 | 1L << 36 | 1L << 58;

  private Blend() {}

  /** Lays one colour over {@code count} pixels, each by its own unsigned alpha. */
  static void color(short[] pixels, int at, int count, int color, byte[] alphas, int offset) {
    long above = spread(color);
    for (int i = 0; i < count; i++) {
      pixels[at + i] = mix(pixels[at + i], above, alphas[offset + i] & 0xFF);
    }
  }

  /** Lays one colour over {@code count} pixels, all by the same alpha. */
  static void color(short[] pixels, int at, int count, int color, int alpha) {
    long above = spread(color);
    for (int i = at; i < at + count; i++) {
      pixels[i] = mix(pixels[i], above, alpha);
    }
  }

  /** Lays a colour of its own over each of {@code count} pixels, by its own unsigned alpha. */
  static void colors(
      short[] pixels, int at, int count, short[] colors, int colorAt, byte[] alphas, int alphaAt) {
    for (int i = 0; i < count; i++) {
      pixels[at + i] = mix(pixels[at + i], spread(colors[colorAt + i]), alphas[alphaAt + i] & 0xFF);
    }
  }

  /** The product of two alphas, each from 0 to 255, rounded. */
  static int times(int alpha, int by) {
    int product = alpha * by + 128;
    return (product + (product >> 8)) >> 8;
  }

  /** A colour's channels in their lanes. */
  static long spread(int color) {
    return (color & 0xFFFF) * THREE_COPIES & LANES;
  }

  private static short mix(int pixel, long above, int alpha) {
    return mixBy(pixel, above, alpha * 257);
  }

  /** Lays a colour that is {@link #spread} over a pixel, by a weight of 257 times the alpha. */
  static short mixBy(int pixel, long above, int weight) {
    long below = spread(pixel);
    long mixed = (below + (((above - below) * weight + HALVES) >> 16)) & LANES;
    return (short) ((mixed * THREE_COPIES) >> 32);
  }
}
