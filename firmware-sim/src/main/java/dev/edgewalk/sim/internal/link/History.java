package dev.edgewalk.sim.internal.link;

import dev.edgewalk.board.FrameStats;

/** The cost of the latest frames. Ages count back from 0, the newest. For one thread at a time. */
public final class History {
  /** The most frames that are kept. */
  public static final int LENGTH = 120;

  private static final long RATE_SPAN_NANOS = 1_000_000_000;

  private final long[] drawNanos = new long[LENGTH];
  private final long[] busNanos = new long[LENGTH];
  private final long[] sentAt = new long[LENGTH];
  private long frames;
  private int bytes;

  /** Makes an empty history. */
  public History() {}

  /** How many frames have been sent in all. */
  public long frames() {
    return frames;
  }

  /** How many frames are kept. */
  public int size() {
    return (int) Math.min(frames, LENGTH);
  }

  /** The time that a frame took to draw and to plan. */
  public long drawNanos(int age) {
    return drawNanos[slot(age)];
  }

  /** A frame's modelled bus time. */
  public long busNanos(int age) {
    return busNanos[slot(age)];
  }

  /** The bytes of the newest frame. */
  public int bytes() {
    return bytes;
  }

  /** The rate over the second before {@code now}; 0 if fewer than two frames came in it. */
  public double framesPerSecond(long now) {
    int count = 0;
    while (count < size() && now - sentAt[slot(count)] < RATE_SPAN_NANOS) {
      count++;
    }
    return count < 2
        ? 0
        : (count - 1) * 1e9 / Math.max(1, sentAt[slot(0)] - sentAt[slot(count - 1)]);
  }

  void add(FrameStats stats, long now) {
    frames++;
    drawNanos[slot(0)] = stats.drawNanos() + stats.planNanos();
    busNanos[slot(0)] = stats.modeledNanos();
    sentAt[slot(0)] = now;
    bytes = stats.bytes();
  }

  void copyFrom(History other) {
    System.arraycopy(other.drawNanos, 0, drawNanos, 0, LENGTH);
    System.arraycopy(other.busNanos, 0, busNanos, 0, LENGTH);
    System.arraycopy(other.sentAt, 0, sentAt, 0, LENGTH);
    frames = other.frames;
    bytes = other.bytes;
  }

  private int slot(int age) {
    return (int) ((frames - age) % LENGTH);
  }
}
