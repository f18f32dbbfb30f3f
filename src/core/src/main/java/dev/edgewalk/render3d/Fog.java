package dev.edgewalk.render3d;

import dev.edgewalk.math.Fixed;

/** Haze that grows evenly between two distances. */
final class Fog {
  boolean on;
  int start;
  int end;

  /** 0xRRGGBB. */
  int color;

  /** How much of a surface at this depth is hidden, from 0 to 1.0 in 16.16. */
  int amount(View view, int depth) {
    if (!on) {
      return 0;
    }
    long into = Math.max(start, Math.min(end, view.distanceFx(depth))) - (long) start;
    return (int) ((into << Fixed.SHIFT) / ((long) end - start));
  }
}
