package dev.edgewalk.internal.coverage;

import dev.edgewalk.math.Fixed;

/**
 * Untangles edges that overlap from left to right within one row of pixels. The row is cut into
 * bands at every vertex and crossing. Within a band the edges keep their order, so the fill rule
 * says which of them border the inside, and only those add area.
 */
final class Knot {
  /** Crossings nearer than this to the band's top are passed over, which bounds the work. */
  private static final int THINNEST_BAND = Fixed.ONE / 64;

  /** Edges that change places by no more than this run along each other; it is rounding. */
  private static final int SLACK = 64;

  /** With more edges than this, heights are rounded to 1/256 pixel, which bounds the bands. */
  private static final int CROWD = 1024;

  private static final int CROWD_GRID = Fixed.ONE / 256;

  private final Cells cells;
  private Strand[] strands = new Strand[0];
  private long[] waiting = new long[0];
  private long[] order = new long[0];
  private int waitingCount;
  private int count;
  private int grid;
  private int row;

  Knot(Cells cells) {
    this.cells = cells;
  }

  /** 1 if any of {@code insideBits} is set in a winding number, else 0. */
  static int inside(int winding, int insideBits) {
    int bits = winding & insideBits;
    return (bits | -bits) >>> 31;
  }

  /** Takes the store of edges, whenever it has grown. */
  void use(Strand[] all) {
    strands = all;
    waiting = new long[all.length];
    order = new long[all.length];
  }

  /**
   * Adds the area that the edges {@code keys[from]} to {@code keys[to - 1]} enclose.
   *
   * @param winding the winding number left of them all
   * @param insideBits the bits of a winding number that make a point inside
   */
  void resolve(int stripRow, long[] keys, int from, int to, int winding, int insideBits) {
    row = stripRow;
    grid = to - from > CROWD ? CROWD_GRID : 1;
    waitingCount = 0;
    for (int i = from; i < to; i++) {
      Strand strand = strands[Keys.edge(keys[i])];
      if (snap(strand.fromY) < snap(strand.toY)) {
        waiting[waitingCount++] = Keys.of(snap(strand.fromY), Keys.edge(keys[i]));
      }
    }
    Keys.sort(waiting, waitingCount);
    count = 0;
    int joined = 0;
    int top = 0;
    while (count > 0 || joined < waitingCount) {
      if (count == 0) {
        top = Keys.position(waiting[joined]);
      }
      for (; joined < waitingCount && Keys.position(waiting[joined]) == top; joined++) {
        strands[Keys.edge(waiting[joined])].weight = 0;
        order[count++] = waiting[joined];
      }
      int bottom = joined < waitingCount ? Keys.position(waiting[joined]) : Integer.MAX_VALUE;
      for (int i = 0; i < count; i++) {
        bottom = Math.min(bottom, snap(strands[Keys.edge(order[i])].toY));
      }
      bottom = arrange(top, bottom);
      weigh(top, bottom, winding, insideBits);
      top = bottom;
    }
  }

  /** Sorts the band's edges from left to right, and returns how far down that order holds. */
  private int arrange(int top, int bottom) {
    int probe = top + Math.min(bottom - top, THINNEST_BAND) / 2;
    for (int i = 0; i < count; i++) {
      int edge = Keys.edge(order[i]);
      Strand strand = strands[edge];
      // In a band of one step there is no height to probe at, but both ends will do.
      int x = probe > top ? xAt(strand, probe) : middle(xAt(strand, top), xAt(strand, bottom));
      order[i] = Keys.of(x, edge);
    }
    Keys.sort(order, count);
    if (bottom - top <= THINNEST_BAND) {
      return bottom;
    }
    int crossing = bottom;
    long before = Long.MIN_VALUE / 2;
    for (int i = 0; i < count; i++) {
      long x = xAt(strands[Keys.edge(order[i])], bottom);
      if (before - x > SLACK) {
        long gap = (long) Keys.position(order[i]) - Keys.position(order[i - 1]);
        crossing = Math.min(crossing, probe + (int) ((bottom - probe) * gap / (gap + before - x)));
      }
      before = x;
    }
    return Math.max(crossing, top + THINNEST_BAND);
  }

  /** Finds which edges border the inside in a band, and retires those that end with it. */
  private void weigh(int top, int bottom, int windingAtLeft, int insideBits) {
    int winding = windingAtLeft;
    int inside = inside(winding, insideBits);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      Strand strand = strands[Keys.edge(order[i])];
      winding += strand.direction;
      int weight = inside(winding, insideBits) - inside;
      inside += weight;
      if (weight != strand.weight) {
        settle(strand, top);
        strand.weight = weight;
        strand.weightSince = top;
      }
      if (snap(strand.toY) == bottom) {
        settle(strand, bottom);
      } else {
        order[kept++] = order[i];
      }
    }
    count = kept;
  }

  /** Adds the area of an edge from where its weight last changed down to {@code y}. */
  private void settle(Strand strand, int y) {
    if (strand.weight != 0) {
      int x0 = xAt(strand, strand.weightSince);
      int x1 = xAt(strand, y);
      int height = y - strand.weightSince;
      cells.add(row, Math.min(x0, x1), Math.max(x0, x1), height, strand.steepness, strand.weight);
    }
  }

  private int snap(int y) {
    return (y + (grid >> 1)) & -grid;
  }

  private static int xAt(Strand strand, int y) {
    return strand.xAt(Math.max(y, strand.topY));
  }

  private static int middle(int a, int b) {
    return (int) (((long) a + b) >> 1);
  }
}
