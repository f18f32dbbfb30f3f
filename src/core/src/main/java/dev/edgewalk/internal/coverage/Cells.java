package dev.edgewalk.internal.coverage;

import dev.edgewalk.math.Fixed;

/**
 * Sums the signed areas that edges leave in a strip of pixel rows, and notices where that sum may
 * not be the covered area. Only pixels that an edge touches cost anything. Each has a long:
 *
 * <pre>
 *   bits 45 to 63   height: how far edges descend in the pixel, signed, in 1/2^16
 *   bits 30 to 44   the {@link Chain} mark of the first edge that touched it
 *   bit  29         whether another has touched it since
 *   bits  0 to 28   spill: the part of that height's area which lies left of them, in 1/2^26,
 *                   with a bias so that it never borrows from the mark
 * </pre>
 *
 * <p>So a piece of an edge adds one product: its height, times 2^45 plus its mean x in 1/2^10.
 *
 * <p>A cell's offset is {@code row * columns + column}. What lies left of a row is added to its
 * first cell, and what lies right of it to the next row's first, so one running sum of heights
 * serves the whole strip.
 */
final class Cells {
  /** The rows in a strip: one for each bit of {@link #tangledRows}. */
  static final int ROWS = Long.SIZE;

  /** The mark of a shape's first edge. */
  static final int FIRST_MARK = 0x7FFF;

  /** How many entries past the end of its list {@link #list} may spoil. */
  static final int LIST_SLACK = 8;

  private static final int X_BITS = 10;
  private static final int MARK_SHIFT = 30;
  private static final int HEIGHT_SHIFT = 45;
  private static final int SHARED = 1 << 29;
  private static final int BIAS = 1 << 28;

  /** A touched cell that holds nothing. No sum on the way to a valid one can bring it to 0. */
  private static final long EMPTY = 1L << (HEIGHT_SHIFT - 1) | BIAS;

  private static final int FRACTION = Fixed.ONE - 1;

  // A steepness, and the heights found from it, have this many more fraction bits than 16.16.
  private static final long FINE_ONE = 1L << Strand.SLOPE_BITS;
  private static final int FINER = Strand.SLOPE_BITS - Fixed.SHIFT;

  // Holds any index into the store.
  private static final int INDEX_BITS = 22;
  private static final int INDEX = (1 << INDEX_BITS) - 1;

  // The steepness between which walk() finds x from y well enough.
  private static final long FLATTEST = 1L << (Strand.SLOPE_BITS - 7);
  private static final long STEEPEST = 1L << (Strand.SLOPE_BITS + 10);

  /**
   * From {@link #origin} on the cells, which are 0 while untouched. Below it, bit {@code i % 64} of
   * {@code store[i / 64]} says whether {@code store[i]} is touched. One array leaves the hot loops
   * two more registers.
   */
  private final long[] store;

  private final int origin;
  private final int columns;
  private final long[] heightAtLeft = new long[ROWS];
  private final long[] heightAtRight = new long[ROWS];
  private long rowsWithSides;
  private long tangledRows;

  // What the current edge starts an untouched cell with, and the marks that it may find.
  private long fresh;
  private int chainMark;
  private int closedMark;
  private int sharedBit;

  Cells(int columns, int rows) {
    this.columns = columns;
    int count = columns * Math.min(rows, ROWS) + 1;
    origin = (count / 63 + Long.SIZE + 1) & -Long.SIZE;
    store = new long[origin + count];
  }

  /** A touched cell's height, in 1/65536. */
  static int height(long cell) {
    return (int) (cell >> HEIGHT_SHIFT);
  }

  /** A touched cell's spill, in 1/65536. */
  static int spill(long cell) {
    return (((int) cell & (2 * BIAS - 1)) >> X_BITS) - (BIAS >> X_BITS);
  }

  /** Adds all of an edge that lies in the strip, which covers {@code top <= y < bottom}. */
  void addEdge(Strand edge, int top, int bottom) {
    fresh = (long) edge.mark << MARK_SHIFT | BIAS;
    chainMark = edge.chainMark;
    closedMark = edge.closedMark;
    sharedBit = SHARED;
    int y = Math.max(top, edge.topY);
    int endY = Math.min(bottom, edge.bottomY);
    int row = (y - top) >> Fixed.SHIFT;
    if (edge.steepness >= FLATTEST
        && edge.steepness <= STEEPEST
        && Math.min(edge.topX, edge.bottomX) >= Fixed.HALF
        && Math.max(edge.topX, edge.bottomX) <= (columns << Fixed.SHIFT) - Fixed.HALF) {
      walk(edge, row, y, endY);
      return;
    }
    int x = y == edge.topY ? edge.topX : edge.xAt(y);
    do {
      int nextY = Math.min(endY, (y | FRACTION) + 1);
      int nextX = edge.xAt(nextY);
      add(row++, Math.min(x, nextX), Math.max(x, nextX), nextY - y, edge.steepness, edge.direction);
      x = nextX;
      y = nextY;
    } while (y < endY);
  }

  /** Adds (weight 1) or takes away (-1) all that lies right of an edge's piece in one row. */
  void add(int row, int lowX, int highX, int height, long steepness, int weight) {
    int column = lowX >> Fixed.SHIFT;
    int last = highX >> Fixed.SHIFT;
    int entry = lowX & FRACTION;
    int risen = 0;
    if (column < 0) {
      risen = last < 0 ? height : rise(lowX, 0, height, steepness);
      addAtLeft(row, weight * risen);
      column = 0;
      entry = 0;
    }
    int start = origin + row * columns;
    for (long end = Math.min(last, columns); column < end; column++) {
      int reached = rise(lowX, column + 1, height, steepness);
      deposit(start + column, factor(entry + Fixed.ONE) * weight * (reached - risen));
      risen = reached;
      entry = 0;
    }
    if (last >= columns) {
      addAtRight(row, weight * (height - risen));
    } else if (last >= 0) {
      deposit(start + last, factor(entry + (highX & FRACTION)) * weight * (height - risen));
    }
  }

  /** Adds a height left of all pixels of a row. */
  void addAtLeft(int row, int height) {
    heightAtLeft[row] += height;
    rowsWithSides |= 1L << row;
  }

  /** Adds a height right of all pixels of a row. */
  void addAtRight(int row, int height) {
    heightAtRight[row] += height;
    rowsWithSides |= 1L << row;
  }

  /** A bit for each row where a pixel met edges of two chains, or a side could overflow a cell. */
  long tangledRows() {
    for (long rows = rowsWithSides; rows != 0; rows &= rows - 1) {
      int row = Long.numberOfTrailingZeros(rows);
      if (Math.abs(heightAtLeft[row]) > Fixed.ONE || Math.abs(heightAtRight[row]) > Fixed.ONE) {
        tangledRows |= 1L << row;
      }
    }
    return tangledRows;
  }

  /** Empties a row's sums, to be filled again by {@link #add}. Its pixels stay touched. */
  void restart(int row) {
    int start = origin + row * columns;
    int end = start + columns;
    for (int word = start >> 6; word << 6 < end; word++) {
      for (long bits = store[word]; bits != 0; bits &= bits - 1) {
        int at = word << 6 | Long.numberOfTrailingZeros(bits);
        if (at >= start && at < end) {
          store[at] = EMPTY;
        }
      }
    }
    heightAtLeft[row] = 0;
    heightAtRight[row] = 0;
    tangledRows &= ~(1L << row);
    takeAnything();
  }

  /**
   * Lists the offsets of the touched cells in order, and returns their number. Each must then be
   * taken. The last may be the first cell past these rows.
   */
  int list(int rows, int[] offsets) {
    takeAnything();
    for (; rowsWithSides != 0; rowsWithSides &= rowsWithSides - 1) {
      int row = Long.numberOfTrailingZeros(rowsWithSides);
      depositSide(heightAtLeft, row, row);
      depositSide(heightAtRight, row, row + 1);
    }
    int count = 0;
    for (int word = origin >> 6, last = (origin + rows * columns) >> 6; word <= last; word++) {
      long bits = store[word];
      if (bits != 0) {
        store[word] = 0;
        listBits(bits, (word << 6) - origin, offsets, count);
        count += Long.bitCount(bits);
      }
    }
    return count;
  }

  /** Empties a cell that was listed, and returns what it held. */
  long take(int offset) {
    long cell = store[origin + offset];
    store[origin + offset] = 0;
    return cell;
  }

  /** Eight at a time, wanted or not: a loop of just the right length would be mispredicted. */
  private static void listBits(long word, int base, int[] offsets, int first) {
    long bits = word;
    int at = first;
    do {
      offsets[at] = base + Long.numberOfTrailingZeros(bits);
      offsets[at + 1] = base + Long.numberOfTrailingZeros(bits &= bits - 1);
      offsets[at + 2] = base + Long.numberOfTrailingZeros(bits &= bits - 1);
      offsets[at + 3] = base + Long.numberOfTrailingZeros(bits &= bits - 1);
      offsets[at + 4] = base + Long.numberOfTrailingZeros(bits &= bits - 1);
      offsets[at + 5] = base + Long.numberOfTrailingZeros(bits &= bits - 1);
      offsets[at + 6] = base + Long.numberOfTrailingZeros(bits &= bits - 1);
      offsets[at + 7] = base + Long.numberOfTrailingZeros(bits &= bits - 1);
      bits &= bits - 1;
      at += LIST_SLACK;
    } while (bits != 0);
  }

  private void depositSide(long[] heights, int row, int intoRow) {
    if (heights[row] != 0) {
      deposit(origin + intoRow * columns, heights[row] << HEIGHT_SHIFT);
      heights[row] = 0;
    }
  }

  /** Stops looking for tangles. A spill may then borrow from the bits above it for a while. */
  private void takeAnything() {
    fresh = EMPTY;
    chainMark = FIRST_MARK;
    sharedBit = 0;
  }

  /**
   * Does what {@link #add} does row by row, in one loop whose steps go to the next row or the next
   * column without a branch. As in Bresenham's, one number decides: the lead, by how much the edge
   * reaches the next column later than the next row. Rounding may take the walk 1/60 of a pixel
   * past the edge's end.
   */
  private void walk(Strand edge, int row, int fromY, int endY) {
    long steepness = edge.steepness;
    int leftward = (edge.bottomX - edge.topX) >> 31;
    int side = leftward | 1;
    int toBorder = (Fixed.ONE & ~leftward) - side * (edge.topX & FRACTION);
    long firstBorderY = ((long) edge.topY << FINER) + ((toBorder * steepness) >> Fixed.SHIFT);
    int passed = fromY == edge.topY ? 0 : bordersAbove(fromY, firstBorderY, steepness);
    int rows = ((endY - 1) >> Fixed.SHIFT) - (fromY >> Fixed.SHIFT);
    int start = origin + row * columns + (edge.topX >> Fixed.SHIFT);
    int borders = bordersAbove(endY, firstBorderY, steepness);
    int end = start + rows * columns + side * borders;
    long lead = firstBorderY + passed * steepness - (((fromY | FRACTION) + 1L) << FINER);
    long atBorder = edge.direction * factor(2 * Fixed.ONE & ~leftward);
    long slope = edge.direction * edge.slope;
    // Where the edge enters and leaves a cell, measured from the cell's bottom.
    long entry = fromY | -Fixed.ONE;
    // The cell's index rides below the lead, so that one addition steps both.
    long state = lead << INDEX_BITS | (start + side * passed);
    long down = columns - (FINE_ONE << INDEX_BITS);
    long acrossLessDown = (steepness << INDEX_BITS) + side - down;
    for (int at = (int) state & INDEX; at != end; at = (int) state & INDEX) {
      long sideways = state >> 63;
      long borderY = state >> (INDEX_BITS + FINER);
      long exit = borderY & sideways;
      deposit(at, piece(entry, exit, borderY, atBorder, slope));
      entry = exit | (~sideways << Fixed.SHIFT);
      state += down + (acrossLessDown & sideways);
    }
    deposit(end, piece(entry, -(-endY & FRACTION), state >> (INDEX_BITS + FINER), atBorder, slope));
  }

  /** How many borders between columns an edge passes above {@code y}. */
  private static int bordersAbove(int y, long firstBorderY, long steepness) {
    return (int) ((((long) y << FINER) - firstBorderY + steepness - 1) / steepness);
  }

  /** The mean x of a piece is that of the border ahead, less the slope times the way there. */
  private static long piece(long entry, long exit, long borderY, long atBorder, long slope) {
    long twiceTheWay = 2 * borderY - entry - exit;
    long back = (twiceTheWay * slope) >> (Strand.SLOPE_BITS + Fixed.SHIFT + 1 - X_BITS);
    return (exit - entry) * (atBorder - back);
  }

  /** What a piece adds for each unit of its height. */
  private static long factor(int entryPlusExit) {
    return (1L << HEIGHT_SHIFT) + (entryPlusExit >> (Fixed.SHIFT + 1 - X_BITS));
  }

  /** How much of a piece's height lies left of a column. */
  private static int rise(int lowX, int column, int height, long steepness) {
    long across = ((long) column << Fixed.SHIFT) - lowX;
    return Math.min(height, (int) ((across * steepness) >> Strand.SLOPE_BITS));
  }

  private void deposit(int at, long amount) {
    long cell = store[at];
    if (cell == 0) {
      cell = fresh;
      store[at >> 6] |= 1L << at;
    } else {
      int mark = (int) (cell >> MARK_SHIFT) & FIRST_MARK;
      if (mark > chainMark && (mark != closedMark || (cell & SHARED) != 0)) {
        tangledRows |= 1L << ((at - origin) / columns);
      }
      cell |= sharedBit;
    }
    store[at] = cell + amount;
  }
}
