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
 * <p>Each edge adds its signed area to {@link Cells}, a strip of rows at a time, with no sorting.
 * That sum goes wrong in a pixel where more than two winding numbers meet, which takes edges that
 * are not of one {@link Chain}. A row with such a pixel is summed again by {@link Untangler}.
 *
 * <p>The clip chooses rows and columns. It never cuts an edge, and has no say in how a row is
 * summed, so it cannot change a pixel. {@link Strand} has the bit budget.
 */
public final class CoverageScanner {
  private final int rightFx;
  private final ClipRect clip = new ClipRect(0, 0);
  private final Chain chain = new Chain();
  private final Cells cells;
  private final Untangler untangler;
  private final Resolver resolver;
  private Strand[] strands = new Strand[0];
  private int[] inStrip = new int[0];
  private int count;
  private int highestY;
  private int lowestY;

  // A run of edges beside the framebuffer counts only by its ends: -1 left, 1 right, 0 none.
  private int detourSide;
  private int detourFromX;
  private int detourFromY;
  private int detourToX;
  private int detourToY;

  /** Makes a scanner for a framebuffer of this size. */
  public CoverageScanner(int columns, int rows) {
    rightFx = columns << Fixed.SHIFT;
    cells = new Cells(columns, rows);
    untangler = new Untangler(cells, clip);
    resolver = new Resolver(cells, clip, columns, rows);
  }

  /** Forgets all edges, and takes the rectangle to keep to. */
  public void begin(ClipRect bounds) {
    clip.set(bounds);
    chain.begin();
    highestY = Integer.MAX_VALUE;
    lowestY = 0;
    count = 0;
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

  /** Sends the covered pixels, in no fixed order, each at most once. */
  public void scan(FillRule rule, CoverageSink sink) {
    endDetour();
    int top = Math.max(clip.top, highestY >> Fixed.SHIFT);
    int end = Math.min(clip.bottom, ((lowestY - 1) >> Fixed.SHIFT) + 1);
    for (; top < end && !clip.isEmpty(); top += Cells.ROWS) {
      int rows = Math.min(end - top, Cells.ROWS);
      int edges = sumStrip(top << Fixed.SHIFT, (top + rows) << Fixed.SHIFT);
      long tangledRows = cells.tangledRows();
      if (tangledRows != 0) {
        untangler.sum(inStrip, edges, top, tangledRows, rule);
      }
      resolver.send(top, rows, rule, sink);
    }
  }

  /** Lists and sums the edges that reach between two heights, and returns their number. */
  private int sumStrip(int top, int bottom) {
    int edges = 0;
    for (int i = 0; i < count; i++) {
      inStrip[edges] = i;
      edges +=
          (int) ((((long) strands[i].topY - bottom) & ((long) top - strands[i].bottomY)) >>> 63);
    }
    for (int i = 0; i < edges; i++) {
      cells.addEdge(strands[inStrip[i]], top, bottom);
    }
    return edges;
  }

  private void endDetour() {
    if (detourSide != 0) {
      add(detourFromX, detourFromY, detourToX, detourToY);
      detourSide = 0;
    }
  }

  private void add(int x0, int y0, int x1, int y1) {
    if (x0 == x1 && y0 == y1) {
      return;
    }
    chain.add(x0, y0, x1, y1);
    if (Math.min(y0, y1) >> Fixed.SHIFT >= clip.bottom
        || Math.max(y0, y1) <= clip.top << Fixed.SHIFT) {
      return;
    }
    if (count == strands.length) {
      grow();
    }
    Strand strand = strands[count++];
    strand.set(x0, y0, x1, y1);
    strand.mark = chain.mark;
    strand.chainMark = chain.firstMark;
    strand.closedMark = chain.closedMark;
    highestY = Math.min(highestY, strand.topY);
    lowestY = Math.max(lowestY, strand.bottomY);
  }

  private void grow() {
    strands = Arrays.copyOf(strands, 2 * count + 64);
    for (int i = count; i < strands.length; i++) {
      strands[i] = new Strand();
    }
    inStrip = new int[strands.length];
    untangler.use(strands);
  }
}
