package dev.edgewalk.cli.demo.dashboard;

import dev.edgewalk.math.Fixed;
import java.util.Arrays;

/** The newest samples of every metric, and how far the picture has moved toward the last. */
final class History {
  static final int LENGTH = 64;

  private final long[][] samples = new long[Metric.values().length][LENGTH];
  private int newest;
  private int progressFx = Fixed.ONE;

  History() {
    for (long[] row : samples) {
      Arrays.fill(row, Metric.UNKNOWN);
    }
  }

  /** Drops the oldest sample and begins a new one, in which nothing is known yet. */
  void advance() {
    newest = (newest + 1) % LENGTH;
    for (long[] row : samples) {
      row[newest] = Metric.UNKNOWN;
    }
  }

  void set(Metric metric, long value) {
    samplesOf(metric)[newest] = value;
  }

  /** The figure of {@code age} samples ago, which is less than {@link #LENGTH}. */
  long get(Metric metric, int age) {
    return samplesOf(metric)[Math.floorMod(newest - age, LENGTH)];
  }

  /** That figure as a 16.16 share of the full scale, from 0 to 1. */
  int shareFx(Metric metric, int age) {
    long value = Math.max(0, Math.min(Metric.FULL_SCALE, get(metric, age)));
    return (int) (value * Fixed.ONE / Metric.FULL_SCALE);
  }

  /** The share that a needle shows on its way from the last sample but one to the last. */
  int movingShareFx(Metric metric) {
    int before = shareFx(metric, 1);
    return before + Fixed.mul(shareFx(metric, 0) - before, progressFx);
  }

  void setProgressFx(int progress) {
    progressFx = progress;
  }

  @SuppressWarnings("EnumOrdinal") // The index is never stored, and only this class sees it.
  private long[] samplesOf(Metric metric) {
    return samples[metric.ordinal()];
  }
}
