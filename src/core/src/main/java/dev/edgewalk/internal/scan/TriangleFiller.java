package dev.edgewalk.internal.scan;

/** Paints triangles on a surface. */
public final class TriangleFiller {
  private final Surface surface;
  private final TriangleWalker walker;

  /** Paints on a surface of this many rows. */
  public TriangleFiller(Surface surface, int rows) {
    this.surface = surface;
    this.walker = new TriangleWalker(rows);
  }

  /** Fills a triangle given in positions with 16 fraction bits, of up to 48 bits. */
  public void fill(long x0, long y0, long x1, long y1, long x2, long y2) {
    if (walker.walk(surface.clip(), x0, y0, x1, y1, x2, y2)) {
      for (int row = walker.top(); row < walker.bottom(); row++) {
        if (walker.from(row) < walker.to(row)) {
          surface.span(row, walker.from(row), walker.to(row));
        }
      }
    }
  }
}
