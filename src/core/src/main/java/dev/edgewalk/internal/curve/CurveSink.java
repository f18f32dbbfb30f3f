package dev.edgewalk.internal.curve;

/** Receives cubic curves, each starting where the last one ended. */
@FunctionalInterface
public interface CurveSink {
  /** Takes two control points and the end, in positions with 16 fraction bits. */
  void cubicTo(long x1, long y1, long x2, long y2, long x3, long y3);
}
