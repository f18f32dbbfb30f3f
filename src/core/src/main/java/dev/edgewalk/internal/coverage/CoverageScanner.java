package dev.edgewalk.internal.coverage;

import dev.edgewalk.geom.FillRule;
import dev.edgewalk.internal.scan.ClipRect;
import dev.edgewalk.internal.scan.CoverageSink;
import dev.edgewalk.math.Fixed;
import java.util.Arrays;

/**
 * Finds the area that a polygon covers in each pixel. Call {@link #begin}, give the edges of closed
 * rings, then {@link #scan}.
 *
 * <p>Summing every edge's signed area, as font rasterizers do, goes wrong in a pixel where more
 * than two winding numbers meet. So the fill rule comes first here. In each row the edges are
 * grouped by overlap from left to right. Between groups the winding number is the same over the
 * row's whole height. A group is nearly always one edge, which borders the inside or does not; any
 * other goes to {@link Knot}. Only borders add area, in {@link Cells}.
 *
 * <p>The clip chooses rows and columns and never cuts an edge, so it cannot change a pixel. {@link
 * Strand} has the bit budget.
 */
public final class CoverageScanner {
  /** Blending this many pixels between two edges costs less than starting a new run. */
  private static final int SHORTEST_SPAN = 8;

  private final int rightFx;
  private final int[] firstInRow;
  private final ClipRect clip = new ClipRect(0, 0);
  private final Cells cells;
  private final Knot knot;
  private Strand[] strands = new Strand[0];
  private long[] active = new long[0];
  private int count;
  private int activeCount;
  private int firstRow;
  private int lastRow;

  // A run of edges beside the framebuffer counts only by its ends: -1 left, 1 right, 0 none.
  private int detourSide;
  private int detourFromX;
  private int detourFromY;
  private int detourToX;
  private int detourToY;

  /** Makes a scanner for a framebuffer of this size. */
  public CoverageScanner(int columns, int rows) {
    rightFx = columns << Fixed.SHIFT;
    firstInRow = new int[rows];
    lastRow = rows - 1;
    cells = new Cells(columns);
    knot = new Knot(cells);
  }

  /** Forgets all edges, and takes the rectangle to keep to. */
  public void begin(ClipRect bounds) {
    if (firstRow <= lastRow) {
      Arrays.fill(firstInRow, firstRow, lastRow + 1, -1);
    }
    clip.set(bounds);
    cells.limit(clip.left, clip.right);
    count = 0;
    firstRow = Integer.MAX_VALUE;
    lastRow = -1;
    detourSide = 0;
  }

  /** Takes an edge between 16.16 positions. Level edges are needed too. */
  public void edge(int x0, int y0, int x1, int y1) {
    int side = Math.max(x0, x1) < 0 ? -1 : Math.min(x0, x1) > rightFx ? 1 : 0;
    if (side != detourSide || x0 != detourToX || y0 != detourToY) {
      endDetour();
      detourSide = side;
      detourFromX = x0;
      detourFromY = y0;
    }
    detourToX = x1;
    detourToY = y1;
    if (side == 0) {
      add(x0, y0, x1, y1);
    }
  }

  /** Sends the covered pixels, top to bottom and left to right, each at most once. */
  public void scan(FillRule rule, CoverageSink sink) {
    endDetour();
    int insideBits = rule == FillRule.EVEN_ODD ? 1 : -1;
    activeCount = 0;
    for (int row = firstRow; row < clip.bottom && (row <= lastRow || activeCount > 0); row++) {
      advance(row);
      scanRow(row, insideBits, sink);
    }
  }

  /** 1 if any of {@code insideBits} is set in a winding number, else 0. */
  static int inside(int winding, int insideBits) {
    int bits = winding & insideBits;
    return (bits | -bits) >>> 31;
  }

  private void endDetour() {
    if (detourSide != 0) {
      add(detourFromX, detourFromY, detourToX, detourToY);
      detourSide = 0;
    }
  }

  private void add(int x0, int y0, int x1, int y1) {
    int row = Math.max(clip.top, Math.min(y0, y1) >> Fixed.SHIFT);
    if (row >= clip.bottom || Math.max(y0, y1) <= row << Fixed.SHIFT || (x0 == x1 && y0 == y1)) {
      return;
    }
    if (count == strands.length) {
      grow();
    }
    Strand strand = strands[count];
    strand.set(x0, y0, x1, y1);
    strand.enter(row << Fixed.SHIFT);
    strand.next = firstInRow[row];
    firstInRow[row] = count++;
    firstRow = Math.min(firstRow, row);
    lastRow = Math.max(lastRow, row);
  }

  private void grow() {
    strands = Arrays.copyOf(strands, 2 * count + 64);
    for (int i = count; i < strands.length; i++) {
      strands[i] = new Strand();
    }
    active = new long[strands.length];
    knot.use(strands);
  }

  /** Moves the active edges into a row, sorted by their leftmost point there. */
  private void advance(int row) {
    int rowTop = row << Fixed.SHIFT;
    int kept = 0;
    for (int i = 0; i < activeCount; i++) {
      int edge = Keys.edge(active[i]);
      if (strands[edge].bottomY > rowTop) {
        active[kept++] = step(edge, rowTop);
      }
    }
    for (int edge = firstInRow[row]; edge >= 0; edge = strands[edge].next) {
      active[kept++] = step(edge, rowTop);
    }
    activeCount = kept;
    Keys.sort(active, kept);
  }

  private long step(int edge, int rowTop) {
    Strand strand = strands[edge];
    strand.advance(rowTop);
    return Keys.of(Math.min(strand.fromX, strand.toX), edge);
  }

  private void scanRow(int row, int insideBits, CoverageSink sink) {
    int winding = 0;
    // The run of cells that wait to be sent, and whether the inside reaches its left end.
    int runFrom = clip.left;
    int runTo = clip.left;
    boolean runInside = false;
    for (int next = 0; next < activeCount; ) {
      int first = next;
      int lowX = Keys.position(active[first]);
      if (lowX >> Fixed.SHIFT >= clip.right) {
        break;
      }
      Strand strand = strands[Keys.edge(active[next++])];
      int highX = Math.max(strand.fromX, strand.toX);
      long descent = strand.direction * (long) (strand.toY - strand.fromY);
      for (; next < activeCount && Keys.position(active[next]) <= highX; next++) {
        Strand other = strands[Keys.edge(active[next])];
        highX = Math.max(highX, Math.max(other.fromX, other.toX));
        descent += other.direction * (long) (other.toY - other.fromY);
      }
      int before = winding;
      winding += (int) (descent >> Fixed.SHIFT);
      if (highX >> Fixed.SHIFT < clip.left) {
        runInside = inside(winding, insideBits) != 0;
        continue;
      }
      int from = lowX >> Fixed.SHIFT;
      if (from - runTo >= SHORTEST_SPAN) {
        cells.flush(row, runFrom, runTo, runInside, sink);
        runInside = inside(before, insideBits) != 0;
        if (runInside) {
          sink.span(row, runTo, from);
        }
        runFrom = from;
      }
      runTo = Math.min(clip.right, (highX >> Fixed.SHIFT) + 1);
      if (next - first == 1) {
        int weight = inside(winding, insideBits) - inside(before, insideBits);
        cells.add(lowX, highX, Fixed.ONE, strand.steepness, weight);
      } else {
        knot.resolve(active, first, next, before, insideBits);
      }
    }
    cells.flush(row, runFrom, runTo, runInside, sink);
    if (runTo < clip.right && inside(winding, insideBits) != 0) {
      sink.span(row, runTo, clip.right);
    }
  }
}
