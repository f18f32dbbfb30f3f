package dev.edgewalk.render3d;

import static dev.edgewalk.render3d.ScreenVertex.HALF_PIXEL;
import static dev.edgewalk.render3d.ScreenVertex.SUBPIXEL_BITS;

/**
 * The fast twin of the edge walker and {@link LinearPainter}, with the same pixels, for the small
 * undithered triangles that models are made of. Their spans are so short that a loop for each costs
 * more in mispredicted branches than in pixels. So the spans are laid end to end, with a jump noted
 * where each begins, and one loop paints them all.
 *
 * <p>Bit budget: an edge is under 2^14 subpixels tall, so it misses a pixel's centre by 2^-22
 * pixels or not at all. Its column has 40 fraction bits, strays under 2^-26 and starts 2^-25 low,
 * which decides every centre exactly. The place in the framebuffer, counted from the triangle's
 * first row, is under 2^22 and rides in the spare bits of the depth.
 */
final class SmallPainter {
  private static final int MAX_REACH = 32 << SUBPIXEL_BITS;
  private static final int MOST_PIXELS = 64 * 64;
  private static final int COLUMN_BITS = 40;
  private static final int SLOPE_BITS = COLUMN_BITS - SUBPIXEL_BITS;
  private static final long LOW = 1L << (COLUMN_BITS - 25);
  private static final int PLACE_MASK = (1 << Slopes.SPARE_BITS) - 1;

  private final Target target;
  private final Slopes slopes = new Slopes();

  // What to add before the n-th pixel. They are all zero between triangles.
  private final long[] depthJumps = new long[MOST_PIXELS + 1];
  private final long[] colorJumps = new long[MOST_PIXELS + 1];

  SmallPainter(Target target) {
    this.target = target;
  }

  /** Whether a triangle is small, and no span of it can need clipping. */
  boolean suits(ScreenVertex a, int reach) {
    return reach < MAX_REACH
        && a.x - reach >= target.clip.left << SUBPIXEL_BITS
        && a.x + reach <= target.clip.right << SUBPIXEL_BITS;
  }

  void paint(ScreenVertex a, ScreenVertex b, ScreenVertex c, int reach) {
    // With y above x in one int, corners sort without a branch.
    int second = ((b.y - a.y) << 16) + (b.x - a.x);
    int third = ((c.y - a.y) << 16) + (c.x - a.x);
    int upper = Math.min(0, Math.min(second, third));
    int lower = Math.max(0, Math.max(second, third));
    int between = second + third - upper - lower;
    int y0 = a.y + down(upper);
    int top = Math.max(target.clip.top, firstCenter(y0));
    int bottom = Math.min(target.clip.bottom, firstCenter(a.y + down(lower)));
    if (top < bottom) {
      slopes.set(a, b, c, reach);
      int count = layOut(a.x + (short) upper, y0, between - upper, lower - upper, top, bottom);
      store(top, count);
    }
  }

  /** Notes the jumps of a triangle given as its top and two packed steps, and counts its pixels. */
  private int layOut(int x, int y, int toMiddle, int toBottom, int top, int bottom) {
    long longSlope = slope(toBottom);
    long upperSlope = slope(toMiddle);
    long lowerSlope = slope(toBottom - toMiddle);
    long start = ((long) (x + HALF_PIXEL) << SLOPE_BITS) - LOW;
    int into = (top << SUBPIXEL_BITS) + HALF_PIXEL - y;
    long longEdge = start + longSlope * into;
    long upperEdge = start + upperSlope * into;
    long lowerEdge =
        start + ((long) (short) toMiddle << SLOPE_BITS) + lowerSlope * (into - down(toMiddle));
    longSlope <<= SUBPIXEL_BITS;
    upperSlope <<= SUBPIXEL_BITS;
    lowerSlope <<= SUBPIXEL_BITS;
    int middle = firstCenter(y + down(toMiddle));
    long depthPerX = slopes.depthPerX + 1;
    long depthPerY = slopes.depthPerY + target.stride;
    int count = 0;
    int reached = 0;
    for (int row = top - middle, end = bottom - middle; row < end; row++) {
      int one = (int) (longEdge >> COLUMN_BITS);
      int below = (int) (lowerEdge >> COLUMN_BITS);
      int other = below ^ ((below ^ (int) (upperEdge >> COLUMN_BITS)) & (row >> 31));
      int from = Math.min(one, other);
      long across = (long) from - reached;
      depthJumps[count] += depthPerY + across * depthPerX;
      colorJumps[count] += slopes.colorPerY + across * slopes.colorPerX;
      reached = Math.max(one, other);
      count += reached - from;
      longEdge += longSlope;
      upperEdge += upperSlope;
      lowerEdge += lowerSlope;
    }
    depthJumps[count] = 0;
    colorJumps[count] = 0;
    return count;
  }

  /** Paints the pixels laid out, starting from column 0 of the row above the triangle. */
  private void store(int top, int count) {
    short[] pixels = target.pixels;
    int[] depths = target.depths;
    int firstRow = top * target.stride;
    long depth = slopes.depth + (top - 1) * slopes.depthPerY - target.stride;
    long color = slopes.color + (top - 1) * slopes.colorPerY;
    long depthPerX = slopes.depthPerX + 1;
    target.counters.pixels += count;
    for (int n = 0; n < count; n++) {
      depth += depthJumps[n];
      color += colorJumps[n];
      depthJumps[n] = 0;
      colorJumps[n] = 0;
      int at = firstRow + ((int) depth & PLACE_MASK);
      if (Slopes.wholeDepth(depth) > depths[at]) {
        depths[at] = Slopes.wholeDepth(depth);
        pixels[at] = Slopes.rgb565(color);
      } else {
        target.counters.pixels--;
      }
      depth += depthPerX;
      color += slopes.colorPerX;
    }
  }

  /** How far a packed step goes across for each subpixel down. A level one crosses no row. */
  private static long slope(int step) {
    return ((long) (short) step << SLOPE_BITS) / Math.max(1, down(step));
  }

  private static int down(int step) {
    return (step + 0x8000) >> 16;
  }

  private static int firstCenter(int subpixels) {
    return (subpixels + HALF_PIXEL - 1) >> SUBPIXEL_BITS;
  }
}
