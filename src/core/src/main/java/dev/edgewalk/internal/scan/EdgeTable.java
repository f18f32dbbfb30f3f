package dev.edgewalk.internal.scan;

import java.util.Arrays;

/**
 * A polygon's edges that cross visible rows, listed by the row in which they start. An edge is
 * known by the offset of its record in {@link #records}.
 */
final class EdgeTable {
  static final int NONE = -1;

  /** A record that sorts before every edge. */
  static final int LEFTMOST = 0;

  // The fields of a record.
  static final int RAMP = 0;
  static final int SLOPE = 1;

  /** The row after the last in the upper half, and 1 for down or -1 for up in the lower. */
  static final int END_AND_DIRECTION = 2;

  /** The next edge to start in the same row. */
  static final int NEXT = 3;

  static final int RECORD = 4;

  final ClipRect clip = new ClipRect(0, 0);
  final int[] startingAt;

  /** Negative for the rows before which an edge starts or ends. */
  final byte[] changesAt;

  long[] records = new long[64 * RECORD];
  int top;
  int bottom;
  private int size;

  // Edges that no ramp can hold. Their records are rewritten for each row.
  private Edge[] wideEdges = new Edge[0];
  private int[] wideRecords = new int[0];
  private int wideCount;

  EdgeTable(int rows) {
    startingAt = new int[rows + 1];
    changesAt = new byte[rows + 1];
    Arrays.fill(startingAt, NONE);
    records[LEFTMOST + RAMP] = Long.MIN_VALUE;
  }

  void reset(ClipRect bounds) {
    if (size > RECORD) {
      Arrays.fill(startingAt, top, bottom, NONE);
      Arrays.fill(changesAt, top, bottom + 1, (byte) 0);
    }
    clip.set(bounds);
    size = RECORD;
    wideCount = 0;
    top = Integer.MAX_VALUE;
    bottom = 0;
  }

  int edgeCount() {
    return size / RECORD - 1;
  }

  void add(long x0, long y0, long x1, long y1) {
    if ((Ramp.excess(x0) | Ramp.excess(y0) | Ramp.excess(x1) | Ramp.excess(y1)) != 0) {
      addWide(x0, y0, x1, y1);
      return;
    }
    int topY = Math.min((int) y0, (int) y1);
    int bottomY = Math.max((int) y0, (int) y1);
    int first = Math.max(clip.top, Ramp.firstCenter(topY));
    int end = Math.min(clip.bottom, Ramp.firstCenter(bottomY));
    if (first >= end) {
      return;
    }
    // Up or down is a coin toss, so it is decided without a branch.
    int up = (int) ((y1 - y0) >> 63);
    int topX = (int) (x0 ^ ((x0 ^ x1) & up));
    int width = (int) (x1 - x0) * (up | 1);
    if (Ramp.fits(width, bottomY - topY)) {
      long slope = Ramp.slope(width, bottomY - topY);
      addRecord(Ramp.at(first, topX, topY, slope), slope, first, end, up | 1);
    } else {
      addWide(x0, y0, x1, y1);
    }
  }

  /** Moves the wide edges to a row, and returns whether it crosses any. Rows come in order. */
  boolean placeWideEdges(int row) {
    boolean crossed = false;
    for (int i = 0; i < wideCount; i++) {
      int record = wideRecords[2 * i];
      if (row >= wideRecords[2 * i + 1] && row < endRow(records[record + END_AND_DIRECTION])) {
        records[record + RAMP] = (long) clip.clampX(wideEdges[i].column()) << Ramp.FRACTION_BITS;
        wideEdges[i].advance();
        crossed = true;
      }
    }
    return crossed;
  }

  static int endRow(long endAndDirection) {
    return (int) (endAndDirection >> 32);
  }

  private void addWide(long x0, long y0, long x1, long y1) {
    int first = clip.clampY(Edge.firstCenter(Math.min(y0, y1)));
    int end = clip.clampY(Edge.firstCenter(Math.max(y0, y1)));
    if (first >= end) {
      return;
    }
    // An edge that stays in one column, or beside the clip, needs no walking.
    int column = clip.clampX(Edge.firstCenter(x0));
    if (column != clip.clampX(Edge.firstCenter(x1))) {
      Edge edge = nextWideEdge(first);
      if (y0 < y1) {
        edge.start(x0, y0, x1, y1, first);
      } else {
        edge.start(x1, y1, x0, y0, first);
      }
    }
    addRecord((long) column << Ramp.FRACTION_BITS, 0, first, end, y0 < y1 ? 1 : -1);
  }

  private Edge nextWideEdge(int firstRow) {
    if (wideCount == wideEdges.length) {
      wideEdges = Arrays.copyOf(wideEdges, 2 * wideCount + 32);
      wideRecords = Arrays.copyOf(wideRecords, 2 * wideEdges.length);
      for (int i = wideCount; i < wideEdges.length; i++) {
        wideEdges[i] = new Edge();
      }
    }
    wideRecords[2 * wideCount] = size;
    wideRecords[2 * wideCount + 1] = firstRow;
    return wideEdges[wideCount++];
  }

  private void addRecord(long ramp, long slope, int first, int end, int direction) {
    if (size == records.length) {
      records = Arrays.copyOf(records, 2 * size);
    }
    records[size + RAMP] = ramp;
    records[size + SLOPE] = slope;
    records[size + END_AND_DIRECTION] = (long) end << 32 | (direction & 0xFFFF_FFFFL);
    records[size + NEXT] = startingAt[first];
    startingAt[first] = size;
    size += RECORD;
    changesAt[first] = -1;
    changesAt[end] = -1;
    top = Math.min(top, first);
    bottom = Math.max(bottom, end);
  }
}
