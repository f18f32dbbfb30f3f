package dev.edgewalk.internal.coverage;

import dev.edgewalk.internal.scan.CoverageSink;
import dev.edgewalk.math.Fixed;

/**
 * The areas in one row of pixels. A cell holds how much more of its pixel is covered than of the
 * one before, in 1/65536, so an edge touches only the cells that it crosses and one more.
 */
final class Cells {
  private static final int FRACTION = Fixed.ONE - 1;

  private final int[] steps;
  private final byte[] coverage;
  private int left;
  private int right;

  Cells(int columns) {
    steps = new int[columns + 2];
    coverage = new byte[columns];
  }

  /** Keeps to these columns. Their coverage does not depend on the choice. */
  void limit(int newLeft, int newRight) {
    left = newLeft;
    right = newRight;
  }

  /** Adds (weight 1) or takes away (-1) all that lies right of a piece of an edge. */
  void add(int lowX, int highX, int height, long steepness, int weight) {
    int column = lowX >> Fixed.SHIFT;
    int last = highX >> Fixed.SHIFT;
    int entry = lowX & FRACTION;
    int risen = 0;
    if (column < left) {
      risen = last < left ? height : rise(lowX, left, height, steepness);
      steps[left] += weight * risen;
      column = left;
      entry = 0;
    }
    for (int end = Math.min(last, right); column < end; column++) {
      int reached = rise(lowX, column + 1, height, steepness);
      addInCell(column, weight * (reached - risen), entry + Fixed.ONE);
      risen = reached;
      entry = 0;
    }
    if (column == last && last < right) {
      addInCell(column, weight * (height - risen), entry + (highX & FRACTION));
    }
  }

  /** Sends {@code from <= x < to} to a sink and empties it. Nothing left of it may be pending. */
  void flush(int y, int from, int to, boolean insideAtLeft, CoverageSink sink) {
    int area = insideAtLeft ? Fixed.ONE : 0;
    for (int x = from; x < to; x++) {
      area += steps[x];
      steps[x] = 0;
      // Rounding leaves the area within 128 of its range, except where many edges meet.
      int level = (area * 255 + Fixed.HALF) >> Fixed.SHIFT;
      if ((level & ~0xFF) != 0) {
        level = level < 0 ? 0 : 255;
      }
      coverage[x] = (byte) level;
    }
    steps[to] = 0;
    if (from < to) {
      sink.coverageRow(y, from, to, coverage, from);
    }
  }

  /** How much of a piece's height lies left of a column. */
  private static int rise(int lowX, int column, int height, long steepness) {
    long across = ((long) column << Fixed.SHIFT) - lowX;
    return Math.min(height, (int) (across * steepness >> Strand.SLOPE_BITS));
  }

  private void addInCell(int column, int height, int entryPlusExit) {
    int spill = (int) ((long) height * entryPlusExit >> (Fixed.SHIFT + 1));
    steps[column] += height - spill;
    steps[column + 1] += spill;
  }
}
