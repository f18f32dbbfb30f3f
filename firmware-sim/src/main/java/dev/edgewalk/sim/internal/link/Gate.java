package dev.edgewalk.sim.internal.link;

/** Pause and single step: holds the drawing thread, and keeps a clock that stops with it. */
public final class Gate {
  private static final long STEP_NANOS = 33_000_000;
  private static final int FRAMES_PER_NUDGE = 2;

  private boolean paused;
  private long pausedSince;
  private long pausedBefore;
  private int permits;
  private boolean open;

  /** Makes a gate that lets every frame through. */
  public Gate() {}

  /** Whether the user has paused. */
  public synchronized boolean isPaused() {
    return paused;
  }

  /** Pauses or goes on. */
  public synchronized void setPaused(boolean pause) {
    long now = System.nanoTime();
    pausedBefore = pausedAt(now);
    pausedSince = now;
    paused = pause;
    permits = 0;
    notifyAll();
  }

  /** Pauses, or if paused already lets one frame through. */
  public synchronized void step() {
    if (paused) {
      pausedBefore -= STEP_NANOS;
      permits++;
      notifyAll();
    } else {
      setPaused(true);
    }
  }

  /**
   * During a pause, lets the program answer an input while time stands still. That takes two
   * frames, since one that was drawn before the input may be held.
   */
  public synchronized void nudge() {
    permits = Math.max(permits, FRAMES_PER_NUDGE);
    notifyAll();
  }

  /** Lets everything through from now on. */
  public synchronized void openForGood() {
    open = true;
    notifyAll();
  }

  /** A clock that stands still during a pause, from an arbitrary origin. */
  public synchronized long runningNanos() {
    long now = System.nanoTime();
    return now - pausedAt(now);
  }

  /** Waits until a frame may pass, and counts it as passed. */
  public synchronized void pass() {
    await();
    permits = Math.max(0, permits - 1);
  }

  /** Waits until a frame may pass, or the thread is interrupted. */
  public synchronized void await() {
    try {
      while (paused && permits == 0 && !open) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private long pausedAt(long now) {
    return pausedBefore + (paused ? now - pausedSince : 0);
  }
}
