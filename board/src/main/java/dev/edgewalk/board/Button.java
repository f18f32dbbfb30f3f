package dev.edgewalk.board;

import dev.edgewalk.board.bus.BusException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One of a board's buttons, debounced, on a Pi or in the simulator. It is polled in the background,
 * so a press between two slow frames is not missed. Any thread may ask, and nothing is allocated.
 */
public final class Button {
  // A change counts at once, for the least delay. The contact then has this long to stop bouncing.
  private static final long SETTLE_NANOS = 25_000_000;

  private final String name;
  private final AtomicInteger presses = new AtomicInteger();
  private volatile boolean down;
  private volatile @Nullable RuntimeException failure;
  private boolean settling;
  private long changedAt;

  Button(String name) {
    this.name = name;
  }

  /** The name in the board's profile. */
  public String name() {
    return name;
  }

  /**
   * Whether it is held now.
   *
   * @throws BusException while its pin cannot be read
   */
  public boolean isDown() {
    checkReadable();
    return down;
  }

  /**
   * Whether it has been pressed since the last call.
   *
   * @throws BusException while its pin cannot be read
   */
  public boolean wasPressed() {
    checkReadable();
    return presses.getAndSet(0) > 0;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Whether the contact may still bounce, so that it is not worth reading. */
  boolean isSettling(long nanos) {
    settling = settling && nanos - changedAt < SETTLE_NANOS;
    return settling;
  }

  void sample(boolean level, long nanos) {
    failure = null;
    if (level != down) {
      settling = true;
      changedAt = nanos;
      if (level) {
        presses.incrementAndGet();
      }
      down = level;
    }
  }

  void fail(RuntimeException cause) {
    failure = cause;
  }

  private void checkReadable() {
    RuntimeException cause = failure;
    if (cause != null) {
      throw new BusException("cannot read button " + name + ": " + cause.getMessage(), cause);
    }
  }
}
