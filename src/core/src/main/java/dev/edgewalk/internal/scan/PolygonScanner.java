package dev.edgewalk.internal.scan;

import static dev.edgewalk.internal.scan.EdgeTable.END_AND_DIRECTION;
import static dev.edgewalk.internal.scan.EdgeTable.NEXT;
import static dev.edgewalk.internal.scan.EdgeTable.NONE;
import static dev.edgewalk.internal.scan.EdgeTable.RAMP;
import static dev.edgewalk.internal.scan.EdgeTable.SLOPE;

import dev.edgewalk.geom.FillRule;
import java.util.Arrays;

/**
 * Scanline fill with an active edge table. Call {@link #begin}, give the edges, then {@link #scan}.
 * {@link Edge} has the fill rule and bit budget.
 */
public final class PolygonScanner implements EdgeSink {
  // Past this many active edges, insertion sort's worst case outweighs a pass over the columns.
  private static final int MAX_INSERTION_SORT = 96;

  private final EdgeTable table;
  private final int[] columnStarts;

  // Between LEFTMOST and NONE, not counted: the JIT's set-up for a counted loop outweighs so few
  // turns.
  private int[] active = new int[64];
  private int[] sorted = new int[64];

  /** Makes a scanner for a framebuffer of this size. */
  public PolygonScanner(int columns, int rows) {
    table = new EdgeTable(rows);
    columnStarts = new int[columns + 2];
  }

  /** Forgets all edges, and takes the rectangle to keep to. */
  public void begin(ClipRect bounds) {
    table.reset(bounds);
  }

  @Override
  public void edge(long x0, long y0, long x1, long y1) {
    table.add(x0, y0, x1, y1);
  }

  /**
   * Sends the spans inside the edges, top to bottom and left to right, each pixel at most once.
   * Spans may touch. It uses the edges up.
   */
  public void scan(FillRule rule, SpanSink sink) {
    if (active.length < table.edgeCount() + 2) {
      active = new int[table.records.length / EdgeTable.RECORD + 2];
      sorted = new int[active.length];
    }
    int windingMask = rule == FillRule.EVEN_ODD ? 1 : -1;
    active[0] = EdgeTable.LEFTMOST;
    active[1] = NONE;
    int disorder = 0;
    for (int row = table.top; row < table.bottom; row++) {
      if (table.placeWideEdges(row) || (disorder | table.changesAt[row]) < 0) {
        update(row);
      }
      disorder = sendRow(row, windingMask, sink);
    }
  }

  /** Brings the active edges up to a row, in the order of their columns. */
  private void update(int row) {
    long[] records = table.records;
    int[] edges = active;
    int count = 1;
    for (int i = 1, edge = edges[1]; edge != NONE; edge = edges[++i]) {
      edges[count] = edge;
      count += (row - EdgeTable.endRow(records[edge + END_AND_DIRECTION])) >>> 31;
    }
    for (int edge = table.startingAt[row]; edge != NONE; edge = (int) records[edge + NEXT]) {
      edges[count++] = edge;
    }
    edges[count] = NONE;
    if (count > MAX_INSERTION_SORT) {
      countingSort(count);
    } else {
      insertionSort(records, edges);
    }
  }

  private static void insertionSort(long[] records, int[] edges) {
    long greatest = Long.MIN_VALUE;
    for (int i = 1, edge = edges[1]; edge != NONE; edge = edges[++i]) {
      long ramp = records[edge + RAMP];
      if (ramp >= greatest) {
        greatest = ramp;
        continue;
      }
      int at = i;
      for (int before = edges[at - 1]; records[before + RAMP] > ramp; before = edges[at - 1]) {
        edges[at--] = before;
      }
      edges[at] = edge;
    }
  }

  private void countingSort(int count) {
    ClipRect clip = table.clip;
    Arrays.fill(columnStarts, clip.left, clip.right + 2, 0);
    for (int i = 1; i < count; i++) {
      columnStarts[visibleColumn(table.records[active[i] + RAMP]) + 1]++;
    }
    for (int column = clip.left; column < clip.right; column++) {
      columnStarts[column + 1] += columnStarts[column];
    }
    for (int i = 1; i < count; i++) {
      sorted[columnStarts[visibleColumn(table.records[active[i] + RAMP])]++] = active[i];
    }
    System.arraycopy(sorted, 0, active, 1, count - 1);
  }

  /** Sends a row's spans and steps its edges. The result is negative if that upset their order. */
  private int sendRow(int row, int windingMask, SpanSink sink) {
    long[] records = table.records;
    int[] edges = active;
    int winding = 0;
    int to = 0;
    int disorder = 0;
    int lastColumn = Short.MIN_VALUE;
    // Between the edges of a pair the winding number is odd, which is inside under both rules.
    for (int i = 1, left = edges[1]; left != NONE; i += 2, left = edges[i]) {
      int right = edges[i + 1];
      long leftRamp = records[left + RAMP];
      long rightRamp = records[right + RAMP];
      int from = winding == 0 ? visibleColumn(leftRamp) : to;
      to = visibleColumn(rightRamp);
      winding += (int) (records[left + END_AND_DIRECTION] + records[right + END_AND_DIRECTION]);
      winding &= windingMask;
      leftRamp += records[left + SLOPE];
      rightRamp += records[right + SLOPE];
      records[left + RAMP] = leftRamp;
      records[right + RAMP] = rightRamp;
      disorder |= Ramp.column(leftRamp) - lastColumn;
      lastColumn = Ramp.column(rightRamp);
      disorder |= lastColumn - Ramp.column(leftRamp);
      if (from < to) {
        sink.span(row, from, to);
      }
    }
    return disorder;
  }

  private int visibleColumn(long ramp) {
    return Math.max(table.clip.left, Math.min(table.clip.right, Ramp.column(ramp)));
  }
}
