package dev.edgewalk.internal.scan;

import dev.edgewalk.geom.FillRule;
import java.util.Arrays;

/**
 * Scanline fill with an active edge table. Call {@link #begin}, give the edges, then {@link #scan}.
 * {@link Edge} has the fill rule and bit budget.
 */
public final class PolygonScanner implements EdgeSink {
  private final ClipRect clip = new ClipRect(0, 0);
  private Edge[] edges = new Edge[0];
  private int[] firstRows = new int[0];
  private int[] endRows = new int[0];
  private int[] directions = new int[0];
  private final int[] windingChanges;
  private int count;

  /** Makes a scanner for a framebuffer of this size. */
  public PolygonScanner(int columns, int rows) {
    windingChanges = new int[columns + 1];
  }

  /** Forgets all edges, and takes the rectangle to keep to. */
  public void begin(ClipRect bounds) {
    clip.set(bounds);
    count = 0;
  }

  @Override
  public void edge(long x0, long y0, long x1, long y1) {
    int first = clip.clampY(Edge.firstCenter(Math.min(y0, y1)));
    int end = clip.clampY(Edge.firstCenter(Math.max(y0, y1)));
    if (first >= end) {
      return;
    }
    if (count == edges.length) {
      edges = Arrays.copyOf(edges, 2 * count + 64);
      firstRows = Arrays.copyOf(firstRows, edges.length);
      endRows = Arrays.copyOf(endRows, edges.length);
      directions = Arrays.copyOf(directions, edges.length);
      for (int i = count; i < edges.length; i++) {
        edges[i] = new Edge();
      }
    }
    if (y0 < y1) {
      edges[count].start(x0, y0, x1, y1, first);
    } else {
      edges[count].start(x1, y1, x0, y0, first);
    }
    firstRows[count] = first;
    endRows[count] = end;
    directions[count++] = y0 < y1 ? 1 : -1;
  }

  /** Sends the spans inside the edges, top to bottom and left to right, each pixel at most once. */
  public void scan(FillRule rule, SpanSink sink) {
    for (int row = clip.top; row < clip.bottom; row++) {
      for (int i = 0; i < count; i++) {
        if (firstRows[i] <= row && row < endRows[i]) {
          windingChanges[clip.clampX(edges[i].column())] += directions[i];
          edges[i].advance();
        }
      }
      int winding = 0;
      int from = -1;
      for (int x = clip.left; x <= clip.right; x++) {
        winding += windingChanges[x];
        windingChanges[x] = 0;
        boolean inside = x < clip.right && rule.isInside(winding);
        if (inside && from < 0) {
          from = x;
        } else if (!inside && from >= 0) {
          sink.span(row, from, x);
          from = -1;
        }
      }
    }
  }
}
