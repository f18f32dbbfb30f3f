package dev.edgewalk.board.internal.plan;

import dev.edgewalk.board.bus.BusCost;

/** What windows cost on one bus: roughly, in pixels, to search by; exactly, in time, to decide. */
public final class Prices {
  // Below this, windows grow so many that planning them takes longer than it saves.
  private static final int LEAST_START_PIXELS = 24;
  // Above any frame's size, and small enough that sums stay within an int.
  private static final int MOST_PIXELS = 1 << 18;

  private final BusCost cost;
  private final int wireBits;
  private final int maxWrite;
  private final boolean addressesInPairs;

  /** A window that shares its top or its columns with the one before, in pixels. */
  final int sharedWindow;

  /** What a window that shares neither costs on top of that, in pixels. */
  final int secondRange;

  /**
   * Works out the prices.
   *
   * @param wireBits the bits that a pixel takes on the wire
   * @param addressesInPairs whether the controller needs both ranges when one changes
   */
  public Prices(BusCost cost, int wireBits, int maxWrite, boolean addressesInPairs) {
    this.cost = cost;
    this.wireBits = wireBits;
    this.maxWrite = maxWrite;
    this.addressesInPairs = addressesInPairs;
    long range = inPixels(rangeNanos());
    long start = Math.max(LEAST_START_PIXELS, inPixels(cost.nanos(1, 2, 2)));
    sharedWindow = (int) (start + (addressesInPairs ? 2 * range : range));
    secondRange = addressesInPairs ? 0 : (int) range;
  }

  /** A window that shares nothing, in pixels. */
  int window() {
    return sharedWindow + secondRange;
  }

  /** What sending {@code next} right after {@code previous} adds to its pixels. */
  int windowAfter(long previous, long next) {
    return rangesAfter(previous, next) < 2 ? sharedWindow : window();
  }

  /** How many address ranges, 0 to 2, must be sent for {@code next} after {@code previous}. */
  int rangesAfter(long previous, long next) {
    boolean sameTop = previous != Box.EMPTY && Box.top(previous) == Box.top(next);
    int changed = (sameTop ? 0 : 1) + (Box.sameColumns(previous, next) ? 0 : 1);
    return addressesInPairs && changed > 0 ? 2 : changed;
  }

  /** The modelled time of sending one address range. */
  long rangeNanos() {
    return cost.nanos(5, 2, 2);
  }

  /** The modelled time of sending these windows in order, with no address known beforehand. */
  long nanos(Windows windows) {
    long bytes = 0;
    long writes = 0;
    long ranges = 0;
    for (int i = 0; i < windows.count(); i++) {
      long box = windows.get(i);
      int data = (Box.area(box) * wireBits + 7) / 8;
      ranges += rangesAfter(i == 0 ? Box.EMPTY : windows.get(i - 1), box);
      bytes += 1 + data;
      writes += 2 + (data - 1) / maxWrite;
    }
    return cost.nanos(bytes + 5 * ranges, writes + 2 * ranges, 2 * (windows.count() + ranges));
  }

  /** How many pixels a long stream carries in this time. */
  private long inPixels(long nanos) {
    long bytes = (long) MOST_PIXELS * wireBits / 8;
    return Math.min(MOST_PIXELS, nanos * MOST_PIXELS / cost.nanos(bytes, bytes / maxWrite, 0));
  }
}
