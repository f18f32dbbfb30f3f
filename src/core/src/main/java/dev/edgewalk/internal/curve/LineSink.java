package dev.edgewalk.internal.curve;

/** Receives a path of straight lines. Positions have 16 fraction bits and up to 60 in all. */
public interface LineSink {
  /** Starts a part. */
  void moveTo(long x, long y);

  /** Goes straight on to a position. */
  void lineTo(long x, long y);

  /**
   * Goes on along a nearly straight piece of a curve.
   *
   * @param startDx with {@code startDy}, the curve's direction where the piece starts
   * @param endDx with {@code endDy}, its direction where the piece ends; either may have length 0
   */
  default void bendTo(long x, long y, long startDx, long startDy, long endDx, long endDy) {
    lineTo(x, y);
  }

  /** Goes straight back to the start of the part. */
  void close();
}
