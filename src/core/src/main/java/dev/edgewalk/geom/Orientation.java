package dev.edgewalk.geom;

import dev.edgewalk.internal.math.Wide;

/** Which way three points turn, exactly, for any values. */
public final class Orientation {
  /** A turn to the right on the screen, where y points down; its signed area is positive. */
  public static final int CLOCKWISE = 1;

  /** No turn. */
  public static final int COLLINEAR = 0;

  /** A turn to the left on the screen. */
  public static final int COUNTERCLOCKWISE = -1;

  private static final long BIAS = 1L << 31;

  private Orientation() {}

  /** The turn from a through b to c, all in one unit: pixels or 16.16. */
  public static int of(int ax, int ay, int bx, int by, int cx, int cy) {
    long abx = (long) bx - ax;
    long aby = (long) by - ay;
    long acx = (long) cx - ax;
    long acy = (long) cy - ay;
    boolean allFitInt = ((abx + BIAS) | (aby + BIAS) | (acx + BIAS) | (acy + BIAS)) >>> 32 == 0;
    return allFitInt
        ? Long.signum(abx * acy - aby * acx)
        : Wide.compareProducts(abx, acy, aby, acx);
  }
}
