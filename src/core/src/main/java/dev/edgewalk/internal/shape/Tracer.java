package dev.edgewalk.internal.shape;

import dev.edgewalk.geom.FillRule;
import dev.edgewalk.geom.Outline;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.geom.Stroke;
import dev.edgewalk.internal.coverage.CoverageScanner;
import dev.edgewalk.internal.curve.Arc;
import dev.edgewalk.internal.curve.CurveSink;
import dev.edgewalk.internal.curve.Flattener;
import dev.edgewalk.internal.curve.LineSink;
import dev.edgewalk.internal.math.Affine;
import dev.edgewalk.internal.scan.ClipRect;
import dev.edgewalk.internal.scan.CoverageSink;
import dev.edgewalk.internal.scan.PolygonScanner;
import dev.edgewalk.math.Fixed;

/**
 * Fills or strokes one path. Call {@link #beginFill} or {@link #beginStroke}, trace the path in
 * positions with 16 fraction bits, of up to 50 bits, then call {@link #finish}.
 *
 * <pre>
 *   fill:    transform, flatten          \
 *                                          Filler, then the sharp or the smooth scanner
 *   stroke:  flatten, Stroker, transform /
 * </pre>
 */
public final class Tracer implements CurveSink {
  /** How far a line may stray from its curve, in the framebuffer. */
  private static final int TOLERANCE = Fixed.ONE / 128;

  private final long widthFx;
  private final long heightFx;
  private final Affine transform;
  private final Filler filler;
  private final Flattener fillFlattener;
  private final Stroker stroker;
  private final Arc arc = new Arc(this);
  private boolean stroking;
  private LineSink lines;
  private Flattener curves;

  /** Makes a tracer for a framebuffer of this size, which follows a live transform. */
  public Tracer(int columns, int rows, Affine transform) {
    this(columns, rows, transform, new PolygonScanner(columns, rows));
  }

  /** The same, sharing a scanner that exists already. */
  public Tracer(int columns, int rows, Affine transform, PolygonScanner sharp) {
    this.transform = transform;
    widthFx = (long) columns << Fixed.SHIFT;
    heightFx = (long) rows << Fixed.SHIFT;
    filler = new Filler(sharp, new CoverageScanner(columns, rows));
    fillFlattener = new Flattener(filler);
    fillFlattener.setTolerance(TOLERANCE, 0);
    // The view is the framebuffer and not the clip, so that a clip cannot change a pixel.
    fillFlattener.setView(0, 0, widthFx, heightFx);
    stroker = new Stroker(filler, transform);
    lines = filler;
    curves = fillFlattener;
  }

  /** Starts a path whose inside is wanted. */
  public void beginFill(ClipRect clip, boolean antialias) {
    filler.begin(clip, antialias);
    stroking = false;
    lines = filler;
    curves = fillFlattener;
  }

  /** Starts a path whose stroke is wanted; finish it under the non-zero rule. */
  public void beginStroke(ClipRect clip, boolean antialias, Stroke stroke) {
    filler.begin(clip, antialias);
    stroker.begin(stroke, widthFx, heightFx, TOLERANCE);
    stroking = true;
    lines = stroker;
    curves = stroker.flattener;
  }

  /** Sends the pixels of what was traced, each at most once. */
  public void finish(FillRule rule, CoverageSink sink) {
    if (stroking) {
      stroker.endPart();
    }
    filler.finish(rule, sink);
  }

  /** Starts a part. */
  public void moveTo(long x, long y) {
    long atX = x(x, y);
    long atY = y(x, y);
    lines.moveTo(atX, atY);
    curves.startAt(atX, atY);
  }

  /** Adds a line. */
  public void lineTo(long x, long y) {
    long atX = x(x, y);
    long atY = y(x, y);
    stroker.corner();
    lines.lineTo(atX, atY);
    curves.startAt(atX, atY);
  }

  /** Adds a quadratic curve. */
  public void quadTo(long x1, long y1, long x2, long y2) {
    stroker.corner();
    curves.quadTo(x(x1, y1), y(x1, y1), x(x2, y2), y(x2, y2));
  }

  @Override
  public void cubicTo(long x1, long y1, long x2, long y2, long x3, long y3) {
    stroker.corner();
    curves.cubicTo(x(x1, y1), y(x1, y1), x(x2, y2), y(x2, y2), x(x3, y3), y(x3, y3));
  }

  /** Closes the part. A move must come next, if anything. */
  public void close() {
    lines.close();
  }

  /** Adds an arc, which either starts a part or is reached by a line. */
  public void arc(
      long x, long y, long radiusX, long radiusY, int start, int sweep, boolean startsPart) {
    arc.around(x, y, radiusX, radiusY);
    if (startsPart) {
      moveTo(arc.xAt(start), arc.yAt(start));
    }
    lineTo(arc.xAt(start), arc.yAt(start));
    arc.sweep(start, sweep);
  }

  /** Adds a closed rectangle, unless it has no area. */
  public void box(long left, long top, long right, long bottom) {
    if (left < right && top < bottom) {
      moveTo(left, top);
      lineTo(right, top);
      lineTo(right, bottom);
      lineTo(left, bottom);
      close();
    }
  }

  /** The same with corners that are quarters of an ellipse, which must fit. */
  public void roundBox(long left, long top, long right, long bottom, long radiusX, long radiusY) {
    if (radiusX <= 0 || radiusY <= 0) {
      box(left, top, right, bottom);
      return;
    }
    int turn = Arc.QUARTER_TURN;
    arc(right - radiusX, top + radiusY, radiusX, radiusY, -turn, turn, true);
    arc(right - radiusX, bottom - radiusY, radiusX, radiusY, 0, turn, false);
    arc(left + radiusX, bottom - radiusY, radiusX, radiusY, turn, turn, false);
    arc(left + radiusX, top + radiusY, radiusX, radiusY, 2 * turn, turn, false);
    close();
  }

  /** Adds a polygon's rings, each closed. */
  public void polygon(Polygon polygon) {
    for (int ring = 0; ring < polygon.ringCount(); ring++) {
      int start = polygon.ringStart(ring);
      moveTo(polygon.xFx(start), polygon.yFx(start));
      for (int i = start + 1, end = polygon.ringEnd(ring); i < end; i++) {
        lineTo(polygon.xFx(i), polygon.yFx(i));
      }
      close();
    }
  }

  /** Adds an outline's parts. */
  public void outline(Outline path) {
    for (int i = 0, at = 0; i < path.segmentCount(); i++) {
      Outline.Segment segment = path.segment(i);
      at += segment.pointCount();
      int x = path.xFx(at - 1);
      int y = path.yFx(at - 1);
      switch (segment) {
        case MOVE -> moveTo(x, y);
        case LINE -> lineTo(x, y);
        case QUAD -> quadTo(path.xFx(at - 2), path.yFx(at - 2), x, y);
        case CUBIC ->
            cubicTo(path.xFx(at - 3), path.yFx(at - 3), path.xFx(at - 2), path.yFx(at - 2), x, y);
        case CLOSE -> close();
      }
    }
  }

  private long x(long x, long y) {
    return stroking ? stroker.toPenSpace(x) : transform.mapX(x, y);
  }

  private long y(long x, long y) {
    return stroking ? stroker.toPenSpace(y) : transform.mapY(x, y);
  }
}
