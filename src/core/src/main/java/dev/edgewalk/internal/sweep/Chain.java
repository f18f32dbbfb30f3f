package dev.edgewalk.internal.sweep;

/** A run of a ring's edges that only goes one way in the sweep's order, and its state there. */
final class Chain {
  /** {@link Outlines#SUBJECT} or {@link Outlines#WINDOW}. */
  int owner;

  /** The index of the ring's first point. */
  int ringStart;

  /** The index of the copy of the ring's first point that closes it. */
  int ringEnd;

  /** What to add to a point's index to go down: 1 or -1. */
  int step;

  long top;
  long bottom;

  /** The current edge runs from {@link #upper}, the point at this index, to {@link #lower}. */
  int vertex;

  long upper;
  long lower;

  /** The chain's place in {@link SweepLine}. */
  int slot;

  /** Whether the current edge lies on that of the next chain to the right. */
  boolean tied;

  /** The owners that have the gap right of this chain inside. */
  int inside;

  /** Where that gap is part of the result, an arc on the border of the same piece. */
  int border;

  int firstArc;
  int arc;

  /** Where this chain crosses the next to the right, rounded, if that is its next event. */
  long crossing;

  /** How many vertices the last search for a contact was allowed to pass. */
  int reach;

  /** Moves to the first edge that reaches down to a point. */
  void seek(long[] points, long point) {
    while (lower < point) {
      advance(points);
    }
  }

  void advance(long[] points) {
    vertex += step;
    upper = lower;
    lower = points[vertex + step];
  }
}
