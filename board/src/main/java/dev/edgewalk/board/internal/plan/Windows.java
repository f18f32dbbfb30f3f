package dev.edgewalk.board.internal.plan;

/** Rectangles to send, in order. Right and bottom are exclusive. */
public final class Windows {
  /** More than any plan holds: sending this many takes longer than any whole frame. */
  public static final int CAPACITY = 2048;

  private final short[] edges = new short[4 * CAPACITY];
  private int count;

  /** Forgets all windows. */
  public void clear() {
    count = 0;
  }

  /** Appends a window. */
  public void add(int left, int top, int right, int bottom) {
    int at = 4 * count++;
    edges[at] = (short) left;
    edges[at + 1] = (short) top;
    edges[at + 2] = (short) right;
    edges[at + 3] = (short) bottom;
  }

  /** The number of windows. */
  public int count() {
    return count;
  }

  /** A window's first column. */
  public int left(int index) {
    return edges[4 * index];
  }

  /** A window's first row. */
  public int top(int index) {
    return edges[4 * index + 1];
  }

  /** The column after a window's last. */
  public int right(int index) {
    return edges[4 * index + 2];
  }

  /** The row after a window's last. */
  public int bottom(int index) {
    return edges[4 * index + 3];
  }

  /** The number of pixels in all windows. */
  public int pixels() {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += (right(i) - left(i)) * (bottom(i) - top(i));
    }
    return sum;
  }
}
