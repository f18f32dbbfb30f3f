package dev.edgewalk.internal.coverage;

import dev.edgewalk.math.Fixed;

/**
 * One edge, and its piece in the current row of pixels.
 *
 * <p>Bit budget: positions are 16.16, so differences take 33 bits. Slopes have 28 fraction bits,
 * and are only multiplied by distances within the edge, which keeps products under 61 bits and
 * their error under 1/4096 of a pixel. A position depends on the edge alone, not on earlier rows.
 */
final class Strand {
  static final int SLOPE_BITS = 28;

  int topX;
  int topY;
  int bottomX;
  int bottomY;

  /** 1 if the edge runs down, -1 if up, 0 if it is level. */
  int direction;

  /** dx / dy. */
  long slope;

  /** |dy / dx|. */
  long steepness;

  // What the edge's Chain says of it.
  int mark;
  int chainMark;
  int closedMark;

  /** The next edge that joins the {@link Untangler} in the same row, or -1. */
  int next;

  // The piece in the current row.
  int fromX;
  int fromY;
  int toX;
  int toY;

  /** In a knot: 1 if the inside begins at this edge, -1 if it ends, else 0; and since which y. */
  int weight;

  int weightSince;

  void set(int x0, int y0, int x1, int y1) {
    direction = Long.signum((long) y1 - y0);
    // No branches: which way an edge runs cannot be predicted.
    int swap = (x0 ^ x1) & direction >> 1;
    topX = x0 ^ swap;
    topY = Math.min(y0, y1);
    bottomX = x1 ^ swap;
    bottomY = Math.max(y0, y1);
    long across = (long) bottomX - topX;
    long height = (long) bottomY - topY;
    slope = height == 0 ? 0 : (across << SLOPE_BITS) / height;
    steepness = across == 0 ? 0 : (height << SLOPE_BITS) / Math.abs(across);
  }

  /** Takes the piece in the row that starts at {@code rowTop}. */
  void enter(int rowTop) {
    fromY = Math.max(topY, rowTop);
    fromX = fromY == topY ? topX : xAt(fromY);
    toY = Math.min(bottomY, rowTop + Fixed.ONE);
    toX = xAt(toY);
  }

  /** Where the edge is at a height that is not above its top. */
  int xAt(int y) {
    return y >= bottomY ? bottomX : topX + (int) ((((long) y - topY) * slope) >> SLOPE_BITS);
  }
}
