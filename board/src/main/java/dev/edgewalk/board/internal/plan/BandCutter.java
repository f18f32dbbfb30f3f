package dev.edgewalk.board.internal.plan;

import java.util.Arrays;

/**
 * Cuts a box into bands, and each band into pieces, at the least cost that such a cut can have.
 *
 * <p>The box is seen as a grid of at most 64 by 64 cells, so that a strip of cells is one long and
 * a band is the OR of its strips. A band is best cut at every gap that holds more pixels than a
 * window costs, and a few shifts count those gaps. With the price of any band so cheap to find,
 * dynamic programming chooses the bands. Looking at both directions at once is what lets it take
 * apart a ring or a frame, in which no single cut gains anything.
 */
final class BandCutter {
  private static final int MAX_CELLS = 64;
  private static final int MIN_CELL_SIZE = 2;

  private final ChangeMap changes;
  private final Prices prices;
  private final long[] strips = new long[MAX_CELLS];
  // By the number of strips covered: the least cost, and the first strip of the last band.
  private final int[] best = new int[MAX_CELLS + 1];
  private final int[] lastBand = new int[MAX_CELLS + 1];
  // By a band's thickness in strips: the fewest empty cells that are worth a cut.
  private final int[] leastGap = new int[MAX_CELLS + 1];
  private long box;
  private int cellWidth;
  private int cellHeight;
  private boolean upright;

  BandCutter(ChangeMap changes, Prices prices) {
    this.changes = changes;
    this.prices = prices;
  }

  /** A measure of the time that {@link #cut} takes for a box. */
  static int effort(long box) {
    int columns = cellCount(Box.width(box));
    int rows = cellCount(Box.height(box));
    return (columns * columns + rows * rows) / 2 + columns * rows / 4 + 8 * (columns + rows);
  }

  /** Gives the best cut of a tight box into level bands, and the best into upright ones. */
  void cut(long box, Windows levelPieces, Windows uprightPieces) {
    this.box = box;
    cellWidth = cellSize(Box.width(box));
    cellHeight = cellSize(Box.height(box));
    int rows = cellCount(Box.height(box));
    int left = Box.left(box);
    int right = Box.right(box);
    for (int row = 0, y = Box.top(box); row < rows; row++, y += cellHeight) {
      changes.mergeRows(left, y, right, Math.min(y + cellHeight, Box.bottom(box)));
      strips[row] = changes.cells(left, right, cellWidth);
    }
    Arrays.fill(strips, rows, MAX_CELLS, 0);
    upright = false;
    solve(rows, levelPieces);
    transpose(strips);
    upright = true;
    solve(cellCount(Box.width(box)), uprightPieces);
  }

  private void solve(int count, Windows out) {
    int cellArea = cellWidth * cellHeight;
    for (int thickness = 1; thickness <= count; thickness++) {
      leastGap[thickness] = Math.min(63, prices.sharedWindow / (thickness * cellArea) + 1);
    }
    for (int end = 1; end <= count; end++) {
      if (strips[end - 1] == 0) {
        best[end] = best[end - 1];
        lastBand[end] = end - 1;
      } else {
        chooseLastBand(end, cellArea);
      }
    }
    out.clear();
    for (int end = count; end > 0; end = lastBand[end]) {
      addPieces(lastBand[end], end, out);
    }
  }

  private void chooseLastBand(int end, int cellArea) {
    int window = prices.sharedWindow;
    int least = Integer.MAX_VALUE;
    int leastAt = 0;
    long band = 0;
    for (int start = end - 1; start >= 0; start--) {
      if (strips[start] == 0) {
        continue;
      }
      band |= strips[start];
      int gap = leastGap[end - start];
      long span = span(band);
      long starts = gapStarts(span & ~band, gap);
      int cuts = Long.bitCount(starts & ~(starts << 1));
      int cells = Long.bitCount(span) - Long.bitCount(starts) - cuts * (gap - 1);
      int cost = best[start] + cells * (end - start) * cellArea + cuts * window;
      if (cost <= least) {
        least = cost;
        leastAt = start;
      }
    }
    best[end] = least + prices.window();
    lastBand[end] = leastAt;
  }

  private void addPieces(int start, int end, Windows out) {
    long band = 0;
    for (int i = start; i < end; i++) {
      band |= strips[i];
    }
    long gaps = gapStarts(~band, leastGap[end - start]);
    while (band != 0) {
      int from = Long.numberOfTrailingZeros(band);
      int to = Long.numberOfTrailingZeros(gaps & (-1L << from));
      band = to == 64 ? 0 : band & (-1L << to);
      out.add(
          changes.tighten(upright ? pixels(start, from, end, to) : pixels(from, start, to, end)));
    }
  }

  private long pixels(int leftCell, int topCell, int rightCell, int bottomCell) {
    return Box.of(
        Box.left(box) + leftCell * cellWidth,
        Box.top(box) + topCell * cellHeight,
        Math.min(Box.right(box), Box.left(box) + rightCell * cellWidth),
        Math.min(Box.bottom(box), Box.top(box) + bottomCell * cellHeight));
  }

  /** All bits from the lowest set one to the highest. */
  private static long span(long bits) {
    return (-1L >>> Long.numberOfLeadingZeros(bits)) & -Long.lowestOneBit(bits);
  }

  /** The bits at which {@code length} or more set bits in a row begin. */
  private static long gapStarts(long empty, int length) {
    int found = 1;
    for (; 2 * found <= length; found *= 2) {
      empty &= empty >>> found;
    }
    return empty & empty >>> (length - found);
  }

  /** Mirrors a 64 by 64 bit matrix in its diagonal by swapping ever smaller quarters. */
  private static void transpose(long[] rows) {
    long mask = 0xFFFF_FFFFL;
    for (int size = 32; size > 0; size >>= 1, mask ^= mask << size) {
      for (int i = 0; i < 64; i = (i + size + 1) & ~size) {
        long swapped = ((rows[i] >>> size) ^ rows[i + size]) & mask;
        rows[i] ^= swapped << size;
        rows[i + size] ^= swapped;
      }
    }
  }

  private static int cellSize(int pixels) {
    return Math.max(MIN_CELL_SIZE, (pixels + MAX_CELLS - 1) / MAX_CELLS);
  }

  private static int cellCount(int pixels) {
    return (pixels - 1) / cellSize(pixels) + 1;
  }
}
