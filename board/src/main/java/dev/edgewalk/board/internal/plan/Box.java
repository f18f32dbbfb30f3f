package dev.edgewalk.board.internal.plan;

/**
 * A rectangle packed in a long, 16 bits to an edge, with right and bottom exclusive. The top is in
 * the highest bits and the left next, so that boxes sort in reading order.
 */
final class Box {
  static final long EMPTY = 0;

  private Box() {}

  static long of(int left, int top, int right, int bottom) {
    return (long) top << 48 | (long) left << 32 | (long) right << 16 | bottom;
  }

  static int top(long box) {
    return (int) (box >>> 48);
  }

  static int left(long box) {
    return (int) (box >>> 32) & 0xFFFF;
  }

  static int right(long box) {
    return (int) box >>> 16;
  }

  static int bottom(long box) {
    return (int) box & 0xFFFF;
  }

  static int width(long box) {
    return right(box) - left(box);
  }

  static int height(long box) {
    return bottom(box) - top(box);
  }

  static int area(long box) {
    return width(box) * height(box);
  }

  static boolean sameColumns(long a, long b) {
    return ((a ^ b) & 0x0000_FFFF_FFFF_0000L) == 0;
  }

  static long union(long a, long b) {
    return of(
        Math.min(left(a), left(b)),
        Math.min(top(a), top(b)),
        Math.max(right(a), right(b)),
        Math.max(bottom(a), bottom(b)));
  }

  /** The rows of {@code box} with the columns of {@code columns}. */
  static long withColumns(long box, long columns) {
    return of(left(columns), top(box), right(columns), bottom(box));
  }
}
