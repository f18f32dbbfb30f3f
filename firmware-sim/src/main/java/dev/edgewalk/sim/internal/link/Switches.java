package dev.edgewalk.sim.internal.link;

/** A board's buttons. A click, however short, reads as down once and then as up. */
public final class Switches {
  private final boolean[] held;
  private final boolean[] lastRead;
  private final int[] unread;

  /** Makes buttons that are all up. */
  public Switches(int count) {
    held = new boolean[count];
    lastRead = new boolean[count];
    unread = new int[count];
  }

  /** Presses or releases a button. */
  public synchronized void set(int index, boolean down) {
    if (down && !held[index]) {
      // A program that starts to read late must not get a long row of old clicks.
      unread[index] = Math.min(unread[index] + 1, 2);
    }
    held[index] = down;
  }

  /** The level that the program sees. */
  public synchronized boolean read(int index) {
    boolean down = held[index];
    if (unread[index] > 0) {
      down = !lastRead[index];
      unread[index] -= down ? 1 : 0;
    }
    lastRead[index] = down;
    return down;
  }
}
