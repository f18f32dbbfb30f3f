package dev.edgewalk.internal.scan;

import dev.edgewalk.geom.Polygon;

/** Receives the directed edges of closed outlines, in any order. */
@FunctionalInterface
public interface EdgeSink {
  /** Takes an edge between positions with 16 fraction bits, of up to 48 bits. */
  void edge(long x0, long y0, long x1, long y1);

  /** Takes every edge of a polygon, the closing ones too. */
  default void edgesOf(Polygon polygon) {
    for (int ring = 0; ring < polygon.ringCount(); ring++) {
      int end = polygon.ringEnd(ring);
      int lastX = polygon.xFx(end - 1);
      int lastY = polygon.yFx(end - 1);
      for (int i = polygon.ringStart(ring); i < end; i++) {
        int x = polygon.xFx(i);
        int y = polygon.yFx(i);
        edge(lastX, lastY, x, y);
        lastX = x;
        lastY = y;
      }
    }
  }
}
