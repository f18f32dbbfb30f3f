package dev.edgewalk.internal.coverage;

/**
 * Follows a shape's edges, and knows how far back from the latest they surely do not cross: two
 * neighbours never do, nor does a run that never turns back along one of the axes. In a pixel that
 * only such a chain touches, just two winding numbers meet, and they differ by one.
 *
 * <p>Edges get marks that count down from {@link Cells#FIRST_MARK}. Once those run out, all edges
 * get the mark 0 and belong to no chain.
 */
final class Chain {
  private static final long NOWHERE = Long.MIN_VALUE;

  /** The mark of the latest edge. */
  int mark;

  /** The mark of the first edge of the longest chain that ends with the latest; -1 if none. */
  int firstMark;

  /**
   * If the latest edge closes a ring, the mark of that ring's first, its other neighbour; or -1.
   */
  int closedMark;

  // Where the runs began that never go left, right, up or down.
  private int neverLeft;
  private int neverRight;
  private int neverUp;
  private int neverDown;
  private int ringMark;
  private int ringX;
  private int ringY;
  private long endX;
  private int endY;

  void begin() {
    mark = Cells.FIRST_MARK + 1;
    endX = NOWHERE;
  }

  void add(int x0, int y0, int x1, int y1) {
    mark = Math.max(0, mark - 1);
    int neighbor = mark + 1;
    if (x0 != endX || y0 != endY) {
      neighbor = mark;
      ringMark = mark;
      ringX = x0;
      ringY = y0;
      neverLeft = mark;
      neverRight = mark;
      neverUp = mark;
      neverDown = mark;
    }
    boolean closes = x1 == ringX && y1 == ringY;
    closedMark = closes && mark != 0 ? ringMark : -1;
    endX = closes ? NOWHERE : x1;
    endY = y1;
    neverLeft = runStart(neverLeft, (long) x1 - x0);
    neverRight = runStart(neverRight, (long) x0 - x1);
    neverUp = runStart(neverUp, (long) y1 - y0);
    neverDown = runStart(neverDown, (long) y0 - y1);
    int longest = Math.max(Math.max(neverLeft, neverRight), Math.max(neverUp, neverDown));
    firstMark = mark == 0 ? -1 : Math.max(neighbor, longest);
  }

  /** A run goes on unless this edge's advance is negative; then the next edge starts one. */
  private int runStart(int start, long advance) {
    return start + ((mark - 1 - start) & (int) (advance >> 63));
  }
}
