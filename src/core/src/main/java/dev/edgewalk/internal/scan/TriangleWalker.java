package dev.edgewalk.internal.scan;

import dev.edgewalk.internal.math.Wide;

/**
 * Finds a triangle's span in each row by walking its edges: the long one from top to bottom, and
 * the two short ones that meet at the middle vertex. {@link Edge} has the fill rule and bit budget.
 */
public final class TriangleWalker {
  private final TriangleRamps ramps = new TriangleRamps();
  private final Edge edge = new Edge();
  private final int[] from;
  private final int[] to;
  private int top;
  private int bottom;

  /** Makes a walker for a framebuffer of this many rows. */
  public TriangleWalker(int rows) {
    from = new int[rows];
    to = new int[rows];
  }

  /**
   * Walks a triangle of either winding, given in positions with 16 fraction bits.
   *
   * @return whether any row is left after clipping
   */
  public boolean walk(ClipRect clip, long x0, long y0, long x1, long y1, long x2, long y2) {
    if (ramps.set(clip, x0, y0, x1, y1, x2, y2)) {
      walkRamps(clip.left, clip.right);
    } else {
      walkWide(clip, x0, y0, x1, y1, x2, y2);
    }
    return top < bottom;
  }

  /** The first row of the last walk. */
  public int top() {
    return top;
  }

  /** One past the last row of the last walk. */
  public int bottom() {
    return bottom;
  }

  /** The first column painted in a row of the last walk. */
  public int from(int row) {
    return from[row];
  }

  /** One past the last column painted in a row; equal to {@link #from} if there is none. */
  public int to(int row) {
    return to[row];
  }

  private void walkRamps(int left, int right) {
    top = ramps.top;
    bottom = ramps.bottom;
    long longEdge = ramps.longEdge;
    long upperEdge = ramps.upperEdge;
    long lowerEdge = ramps.lowerEdge;
    for (int row = top; row < bottom; row++) {
      int one = Ramp.column(longEdge);
      int other = TriangleRamps.shortColumn(upperEdge, lowerEdge, row - ramps.middle);
      from[row] = Math.max(left, Math.min(right, Math.min(one, other)));
      to[row] = Math.max(left, Math.min(right, Math.max(one, other)));
      longEdge += ramps.longSlope;
      upperEdge += ramps.upperSlope;
      lowerEdge += ramps.lowerSlope;
    }
  }

  private void walkWide(ClipRect clip, long x0, long y0, long x1, long y1, long x2, long y2) {
    if (y1 < y0) {
      walkWide(clip, x1, y1, x0, y0, x2, y2);
      return;
    }
    if (y2 < y1) {
      walkWide(clip, x0, y0, x2, y2, x1, y1);
      return;
    }
    top = clip.clampY(Edge.firstCenter(y0));
    bottom = clip.clampY(Edge.firstCenter(y2));
    int middle = clip.clampY(Edge.firstCenter(y1));
    boolean middleIsLeft = Wide.compareProducts(x1 - x0, y2 - y0, x2 - x0, y1 - y0) < 0;
    int[] shortSide = middleIsLeft ? from : to;
    walkEdge(clip, x0, y0, x2, y2, top, bottom, middleIsLeft ? to : from);
    walkEdge(clip, x0, y0, x1, y1, top, middle, shortSide);
    walkEdge(clip, x1, y1, x2, y2, middle, bottom, shortSide);
  }

  private void walkEdge(
      ClipRect clip, long x0, long y0, long x1, long y1, int firstRow, int endRow, int[] columns) {
    if (firstRow < endRow) {
      edge.start(x0, y0, x1, y1, firstRow);
      for (int row = firstRow; row < endRow; row++) {
        columns[row] = clip.clampX(edge.column());
        edge.advance();
      }
    }
  }
}
