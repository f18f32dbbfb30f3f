package dev.edgewalk.render3d;

/** Which planes cut a primitive that leaves the view. The pictures differ only by rounding. */
public enum ClipMode {
  /**
   * Only the near and far planes, and a band thousands of pixels around the viewport that keeps
   * numbers from overflowing. The rasterizer skips the rest, which is faster.
   */
  GUARD_BAND,
  /** All six planes of the view. */
  SIX_PLANES
}
