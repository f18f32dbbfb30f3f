package dev.edgewalk.board.internal.plan;

import dev.edgewalk.board.bus.BusCost;
import java.util.Arrays;

/** Covers the changed pixels with one window. */
public final class Planner {
  private final int width;
  private final int height;

  /** Makes a planner for frames of one size. */
  public Planner(int width, int height, BusCost cost, int wireBits, int maxWrite, boolean both) {
    this.width = width;
    this.height = height;
  }

  /** Chooses windows that cover every pixel in which {@code next} differs from {@code held}. */
  public void plan(short[] held, short[] next, Windows out) {
    out.clear();
    int first = Arrays.mismatch(held, next);
    if (first >= 0) {
      out.add(0, first / width, width, height);
    }
  }
}
