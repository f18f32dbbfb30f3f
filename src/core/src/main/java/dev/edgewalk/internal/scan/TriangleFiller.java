package dev.edgewalk.internal.scan;

/** Paints triangles on a surface: straight into the pixels when it can, else span by span. */
public final class TriangleFiller {
  // Up to this width, storing pixel by pixel beats the call that copies a span.
  private static final int MAX_NARROW = 14;

  private final Surface surface;
  private final TriangleRamps ramps = new TriangleRamps();
  private final TriangleWalker walker;

  /** Paints on a surface of this many rows. */
  public TriangleFiller(Surface surface, int rows) {
    this.surface = surface;
    this.walker = new TriangleWalker(rows);
  }

  /** Fills a triangle given in positions with 16 fraction bits, of up to 48 bits. */
  public void fill(long x0, long y0, long x1, long y1, long x2, long y2) {
    ClipRect clip = surface.clip();
    if (surface.isPlain()
        && ramps.set(clip, x0, y0, x1, y1, x2, y2)
        && ramps.left >= clip.left
        && ramps.right <= clip.right) {
      store(surface.solid());
    } else if (walker.walk(clip, x0, y0, x1, y1, x2, y2)) {
      for (int row = walker.top(); row < walker.bottom(); row++) {
        if (walker.from(row) < walker.to(row)) {
          surface.span(row, walker.from(row), walker.to(row));
        }
      }
    }
  }

  private void store(SolidFill fill) {
    if (ramps.right - ramps.left <= MAX_NARROW) {
      storeNarrow(fill);
      return;
    }
    short[] colorRow = fill.colorRow(ramps.right - ramps.left);
    int middle = Math.max(ramps.top, Math.min(ramps.bottom, ramps.middle));
    copyRows(fill, colorRow, ramps.top, middle, ramps.upperEdge, ramps.upperSlope);
    copyRows(fill, colorRow, middle, ramps.bottom, ramps.lowerEdge, ramps.lowerSlope);
  }

  /** Fills rows between the long edge and a short one, which is given at the triangle's top. */
  private void copyRows(
      SolidFill fill, short[] colorRow, int top, int bottom, long edge, long slope) {
    long longSlope = ramps.longSlope;
    long longEdge = ramps.longEdge + longSlope * (top - ramps.top);
    long shortEdge = edge + slope * (top - ramps.top);
    short[] pixels = fill.pixels;
    int stride = fill.stride;
    for (int row = top * stride, end = bottom * stride; row < end; row += stride) {
      int one = Ramp.column(longEdge);
      int other = Ramp.column(shortEdge);
      System.arraycopy(colorRow, 0, pixels, row + Math.min(one, other), Math.abs(one - other));
      longEdge += longSlope;
      shortEdge += slope;
    }
  }

  private void storeNarrow(SolidFill fill) {
    short[] pixels = fill.pixels;
    short color = fill.color;
    long longEdge = ramps.longEdge;
    long upperEdge = ramps.upperEdge;
    long lowerEdge = ramps.lowerEdge;
    int middle = ramps.middle * fill.stride;
    int end = ramps.bottom * fill.stride;
    for (int row = ramps.top * fill.stride; row < end; row += fill.stride) {
      int one = Ramp.column(longEdge);
      int other = TriangleRamps.shortColumn(upperEdge, lowerEdge, row - middle);
      int from = row + Math.min(one, other);
      int to = row + Math.max(one, other);
      // From both ends: half the turns, and a shape that the JIT does not try to unroll.
      while (from < to) {
        pixels[from++] = color;
        pixels[--to] = color;
      }
      longEdge += ramps.longSlope;
      upperEdge += ramps.upperSlope;
      lowerEdge += ramps.lowerSlope;
    }
  }
}
