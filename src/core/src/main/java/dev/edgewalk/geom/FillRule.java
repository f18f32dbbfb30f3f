package dev.edgewalk.geom;

/** Says which parts of a shape are inside where its rings overlap or cross themselves. */
public enum FillRule {
  /** Inside where a ray from the point crosses an odd number of edges. */
  EVEN_ODD,
  /** Inside where the edges wind round the point at all, counting their direction. */
  NON_ZERO;

  /** Whether a point with this winding number is inside. */
  public boolean isInside(int winding) {
    return this == EVEN_ODD ? (winding & 1) != 0 : winding != 0;
  }
}
