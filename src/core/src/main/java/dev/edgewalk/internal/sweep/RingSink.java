package dev.edgewalk.internal.sweep;

/** Takes rings an arc at a time, with points packed as in {@link Points}. */
interface RingSink {
  void clear();

  /** Adds a point and then {@code count} more from an array, going by a step of 1 or -1. */
  void addArc(long start, long[] source, int from, int step, int count);

  void endRing();
}
