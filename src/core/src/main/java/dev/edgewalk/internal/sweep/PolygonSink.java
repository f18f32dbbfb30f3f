package dev.edgewalk.internal.sweep;

import dev.edgewalk.geom.Polygon;

/** Unpacks rings into a polygon. */
final class PolygonSink implements RingSink {
  private Polygon target = new Polygon(0);
  private boolean inRing;

  /** Sets the polygon, and returns this sink. */
  PolygonSink into(Polygon polygon) {
    target = polygon;
    return this;
  }

  @Override
  public void clear() {
    target.clear();
    inRing = false;
  }

  @Override
  public void addArc(long start, long[] source, int from, int step, int count) {
    Polygon polygon = target;
    if (inRing) {
      polygon.lineToFx(Points.x(start), Points.y(start));
    } else {
      polygon.moveToFx(Points.x(start), Points.y(start));
    }
    inRing = true;
    for (int i = 0, at = from; i < count; i++, at += step) {
      polygon.lineToFx(Points.x(source[at]), Points.y(source[at]));
    }
  }

  @Override
  public void endRing() {
    inRing = false;
  }
}
