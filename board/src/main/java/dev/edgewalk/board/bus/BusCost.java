package dev.edgewalk.board.bus;

import dev.edgewalk.board.profile.Board;

/**
 * The model of bus time: {@code bytes * 8 / clock + writes * perWrite + toggles * perToggle}.
 *
 * @param clockHz the SPI clock
 * @param writeNanos the fixed cost of one write, of a command or of data
 * @param toggleNanos the cost of one change of the DC pin
 */
public record BusCost(int clockHz, int writeNanos, int toggleNanos) {
  private static final long NANOS_PER_SECOND = 1_000_000_000L;

  /** Refuses a clock that is not positive and a negative cost. */
  public BusCost {
    if (clockHz <= 0 || writeNanos < 0 || toggleNanos < 0) {
      throw new IllegalArgumentException("the clock must be positive and no cost negative");
    }
  }

  /** The costs that a board's profile states. */
  public static BusCost of(Board board) {
    return new BusCost(board.spiClockHz(), board.writeNanos(), board.toggleNanos());
  }

  /** The modelled time of some traffic, rounded down. Commands count as bytes and as writes. */
  public long nanos(long bytes, long writes, long toggles) {
    long bits = bytes * 8;
    return bits / clockHz * NANOS_PER_SECOND
        + bits % clockHz * NANOS_PER_SECOND / clockHz
        + writes * writeNanos
        + toggles * toggleNanos;
  }
}
