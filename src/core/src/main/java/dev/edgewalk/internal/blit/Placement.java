package dev.edgewalk.internal.blit;

import dev.edgewalk.math.Fixed;

/** The canvas's transform in 16.16: {@code x' = xx x + xy y + tx, y' = yx x + yy y + ty}. */
public final class Placement {
  int xx = Fixed.ONE;
  int yx;
  int xy;
  int yy = Fixed.ONE;
  long tx;
  long ty;

  /** Takes the matrix column by column, in the order of SVG's {@code matrix(a b c d e f)}. */
  public void set(int a, int b, int c, int d, long e, long f) {
    xx = a;
    yx = b;
    xy = c;
    yy = d;
    tx = e;
    ty = f;
  }

  boolean isShift() {
    return xx == Fixed.ONE && yy == Fixed.ONE && xy == 0 && yx == 0;
  }

  boolean isWholeShift() {
    return isShift() && ((tx | ty) & (Fixed.ONE - 1)) == 0;
  }
}
