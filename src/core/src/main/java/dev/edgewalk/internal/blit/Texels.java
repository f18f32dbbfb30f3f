package dev.edgewalk.internal.blit;

import org.jspecify.annotations.Nullable;

/** A picture or a bare mask, sampled at positions with 32 fraction bits. Edges repeat outward. */
final class Texels {
  private static final int WEIGHT_BITS = 7;
  private static final int ONE = 1 << WEIGHT_BITS;
  private static final int FULL = ONE * ONE;
  private static final int LANE = 21;
  private static final int LANE_MASK = (1 << LANE) - 1;

  int width;
  int height;
  short @Nullable [] colors;
  byte @Nullable [] alphas;

  void set(int newWidth, int newHeight, short @Nullable [] newColors, byte @Nullable [] newAlphas) {
    width = newWidth;
    height = newHeight;
    colors = newColors;
    alphas = newAlphas;
  }

  /** The texel under a position, as {@code alpha << 16 | color}. */
  int nearest(long u, long v) {
    int index = clamp(v >> 32, height) * width + clamp(u >> 32, width);
    return alpha(index) << 16 | color(index);
  }

  /** The same from four texels, weighted by alpha so that a hidden colour leaves no fringe. */
  int bilinear(long u, long v) {
    long x = (u - (1L << 31)) >> (32 - WEIGHT_BITS);
    long y = (v - (1L << 31)) >> (32 - WEIGHT_BITS);
    int left = clamp(x >> WEIGHT_BITS, width);
    int right = clamp((x >> WEIGHT_BITS) + 1, width);
    int top = clamp(y >> WEIGHT_BITS, height) * width;
    int bottom = clamp((y >> WEIGHT_BITS) + 1, height) * width;
    int across = (int) x & (ONE - 1);
    int down = (int) y & (ONE - 1);
    int w0 = weight(top + left, (ONE - across) * (ONE - down));
    int w1 = weight(top + right, across * (ONE - down));
    int w2 = weight(bottom + left, (ONE - across) * down);
    int w3 = weight(bottom + right, across * down);
    int total = w0 + w1 + w2 + w3;
    int alpha = (total * 255 + FULL / 2) / FULL;
    if (colors == null || total == 0) {
      return alpha << 16;
    }
    long sum =
        lanes(top + left) * w0
            + lanes(top + right) * w1
            + lanes(bottom + left) * w2
            + lanes(bottom + right) * w3;
    return alpha << 16
        | mean(sum >> (2 * LANE), total) << 11
        | mean(sum >> LANE, total) << 5
        | mean(sum, total);
  }

  private static int mean(long lanes, int total) {
    int rounded = ((int) lanes & LANE_MASK) + total / 2;
    return total == FULL ? rounded >> (2 * WEIGHT_BITS) : rounded / total;
  }

  private int weight(int index, int share) {
    return alphas == null ? share : share * alpha(index) / 255;
  }

  private long lanes(int index) {
    long color = color(index);
    return (color >> 11) << (2 * LANE) | ((color >> 5) & 63) << LANE | (color & 31);
  }

  private int color(int index) {
    return colors == null ? 0 : colors[index] & 0xFFFF;
  }

  private int alpha(int index) {
    return alphas == null ? 255 : alphas[index] & 0xFF;
  }

  private static int clamp(long index, int size) {
    return (int) Math.max(0, Math.min(size - 1, index));
  }
}
