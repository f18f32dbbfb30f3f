package dev.edgewalk.clip;

/**
 * Cohen-Sutherland outcodes: one bit for each side of a rectangle that a point lies beyond. If the
 * OR of a shape's codes is zero it is wholly inside; if their AND is not zero it is wholly outside.
 */
public final class Outcode {
  /** The code of a point inside the rectangle or on its border. */
  public static final int INSIDE = 0;

  /** Set when x is below the minimum. */
  public static final int LEFT = 1;

  /** Set when x is above the maximum. */
  public static final int RIGHT = 2;

  /** Set when y is below the minimum. */
  public static final int TOP = 4;

  /** Set when y is above the maximum. */
  public static final int BOTTOM = 8;

  private Outcode() {}

  /** The code of a point against inclusive bounds, all in one unit: pixels or 16.16. */
  public static int of(int x, int y, int minX, int minY, int maxX, int maxY) {
    return isBelow(x, minX) * LEFT
        | isBelow(maxX, x) * RIGHT
        | isBelow(y, minY) * TOP
        | isBelow(maxY, y) * BOTTOM;
  }

  private static int isBelow(int a, int b) {
    return (int) (((long) a - b) >>> 63);
  }
}
