package dev.edgewalk.board.internal.plan;

import java.util.Arrays;

/** Improves a list of windows by merging some and by letting others share an address range. */
final class Joiner {
  // How far ahead in reading order a partner is looked for. It keeps the time linear.
  private static final int REACH = 24;

  private final Prices prices;
  // By the number of windows grouped: the least cost, and the first window of the last group.
  private final int[] best = new int[Windows.CAPACITY + 1];
  private final int[] leader = new int[Windows.CAPACITY + 1];

  Joiner(Prices prices) {
    this.prices = prices;
  }

  /** Sorts windows, and replaces two by the box around both wherever that is cheaper. */
  void merge(Windows windows) {
    windows.sort();
    for (int i = 0; i < windows.count(); ) {
      long box = windows.get(i);
      int partner = -1;
      int bestGain = 0;
      for (int j = i + 1, end = Math.min(windows.count(), j + REACH); j < end; j++) {
        long other = windows.get(j);
        int added = Box.area(Box.union(box, other)) - Box.area(box) - Box.area(other);
        if (added < prices.window() && prices.windowAfter(box, other) - added > bestGain) {
          bestGain = prices.windowAfter(box, other) - added;
          partner = j;
        }
      }
      if (partner < 0) {
        i++;
      } else {
        windows.set(i, Box.union(box, windows.get(partner)));
        windows.remove(partner);
      }
    }
  }

  /**
   * Stretches sorted windows upward so that groups of them share a top, where the extra pixels cost
   * less than the row ranges saved. Dynamic programming chooses the window that leads each group.
   */
  void alignTops(Windows windows) {
    int count = windows.count();
    Arrays.fill(best, 1, count + 1, Integer.MAX_VALUE);
    for (int first = 0; first < count; first++) {
      int top = windows.top(first);
      int cost = best[first] + prices.secondRange;
      for (int i = first, end = Math.min(count, first + REACH); i < end; i++) {
        // One that is too wide to stretch stays out of the group and pays for its own range.
        cost += Math.min(raise(windows.get(i), top), prices.secondRange);
        if (cost <= best[i + 1]) {
          best[i + 1] = cost;
          leader[i + 1] = first;
        }
      }
    }
    for (int end = count; end > 0; end = leader[end]) {
      int top = windows.top(leader[end]);
      for (int i = leader[end]; i < end; i++) {
        if (raise(windows.get(i), top) < prices.secondRange) {
          windows.set(i, Box.of(windows.left(i), top, windows.right(i), windows.bottom(i)));
        }
      }
    }
    windows.sort();
  }

  /**
   * Orders sorted windows so that each shares its top with the one before if it can, or else its
   * columns, widening the two where that costs less than the column range saved.
   */
  void chain(Windows windows) {
    for (int i = 1; i < windows.count(); i++) {
      long last = windows.get(i - 1);
      boolean lastMayWiden = i < 2 || !Box.sameColumns(windows.get(i - 2), last);
      int least = prices.secondRange;
      int choice = i;
      long columns = Box.EMPTY;
      for (int j = i, end = Math.min(windows.count(), i + REACH); j < end; j++) {
        long box = windows.get(j);
        if (Box.top(box) == Box.top(last)) {
          choice = j;
          columns = Box.EMPTY;
          break;
        }
        long both = Box.union(box, last);
        int cost = widen(box, both) + widen(last, both);
        if (cost < least && (lastMayWiden || Box.sameColumns(last, both))) {
          least = cost;
          choice = j;
          columns = both;
        }
      }
      windows.moveUp(choice, i);
      if (columns != Box.EMPTY) {
        windows.set(i - 1, Box.withColumns(last, columns));
        windows.set(i, Box.withColumns(windows.get(i), columns));
      }
    }
  }

  /**
   * Starts a plan with a window whose address the controller still holds from {@code previous}, by
   * turning the plan's first part round. A long plan keeps its order: it would gain under 1%, and
   * parts of the picture would move unevenly, early in one frame and late in the next.
   */
  void resume(long previous, Windows windows) {
    int count = windows.count();
    long first = windows.get(0);
    int bestGain = 0;
    int bestLength = 0;
    for (int length = 2; length <= count; length++) {
      long last = windows.get(length - 1);
      int gain = prices.rangesAfter(previous, first) - prices.rangesAfter(previous, last);
      if (length < count) {
        long next = windows.get(length);
        gain += prices.rangesAfter(last, next) - prices.rangesAfter(first, next);
      }
      if (gain > bestGain) {
        bestGain = gain;
        bestLength = length;
      }
    }
    if (100L * bestGain * prices.rangeNanos() >= prices.nanos(windows)) {
      windows.reverse(bestLength);
    }
  }

  /** The least that two windows in a row pay, in pixels, for a second range or to avoid it. */
  int linkPrice(long a, long b) {
    long both = Box.union(a, b);
    int raised = raise(a, Box.top(both)) + raise(b, Box.top(both));
    return Math.min(prices.secondRange, Math.min(raised, widen(a, both) + widen(b, both)));
  }

  /** The pixels added by stretching a box up to a row. */
  private static int raise(long box, int top) {
    return (Box.top(box) - top) * Box.width(box);
  }

  /** The pixels added by giving a box the columns of a wider one. */
  private static int widen(long box, long wider) {
    return (Box.width(wider) - Box.width(box)) * Box.height(box);
  }
}
