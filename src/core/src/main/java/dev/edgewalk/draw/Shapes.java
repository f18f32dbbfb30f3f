package dev.edgewalk.draw;

import dev.edgewalk.geom.FillRule;
import dev.edgewalk.geom.Outline;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.geom.Stroke;
import dev.edgewalk.internal.curve.Arc;
import dev.edgewalk.internal.math.Affine;
import dev.edgewalk.internal.scan.ClipRect;
import dev.edgewalk.internal.scan.Edge;
import dev.edgewalk.internal.scan.LinePainter;
import dev.edgewalk.internal.scan.PolygonScanner;
import dev.edgewalk.internal.scan.Surface;
import dev.edgewalk.internal.scan.TriangleFiller;
import dev.edgewalk.internal.shape.Tracer;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;

/**
 * Paints a canvas's shapes in the surface's paint. Everything can go through the {@link Tracer};
 * lines, triangles, polygons and upright rectangles skip it where the settings allow. Positions
 * have 16 fraction bits, in a long, so that they hold any int pixel.
 */
final class Shapes {
  private static final Stroke THIN = Stroke.of(1).withCap(Stroke.Cap.SQUARE);

  /** What rounding can add to the stretch of a few rotations. */
  private static final int ROUNDING = Fixed.ONE / 256;

  private final Surface surface;
  private final StateStack state;
  private final ClipRect clip;
  private final ClipRect box = new ClipRect(0, 0);
  private final Affine transform;
  private final LinePainter lines;
  private final TriangleFiller triangles;
  private final PolygonScanner polygons;
  private final Tracer tracer;

  Shapes(Framebuffer target, Surface surface, StateStack state) {
    this.surface = surface;
    this.state = state;
    clip = surface.clip();
    transform = surface.transform();
    lines = new LinePainter(surface);
    triangles = new TriangleFiller(surface, target.height());
    polygons = new PolygonScanner(target.width(), target.height());
    tracer = new Tracer(target.width(), target.height(), transform, polygons);
  }

  /** The position of a pixel's top or left side. */
  static long side(long pixel) {
    return pixel << Fixed.SHIFT;
  }

  /** The position of a pixel's centre. */
  static long center(int pixel) {
    return side(pixel) + Fixed.HALF;
  }

  void clear() {
    fillPixels(clip);
  }

  void line(int x0, int y0, int x1, int y1) {
    if (isDirect()) {
      lines.bresenham(x0, y0, x1, y1);
    } else {
      mappedLine(center(x0), center(y0), center(x1), center(y1));
    }
  }

  void lineDda(int x0, int y0, int x1, int y1) {
    if (isDirect()) {
      lines.dda(x0, y0, x1, y1);
    } else {
      line(x0, y0, x1, y1);
    }
  }

  void triangle(long x0, long y0, long x1, long y1, long x2, long y2) {
    if (isDirect()) {
      triangles.fill(x0, y0, x1, y1, x2, y2);
    } else {
      tracedTriangle(x0, y0, x1, y1, x2, y2);
    }
  }

  void fill(Polygon polygon, FillRule rule) {
    if (isDirect()) {
      polygons.begin(clip);
      polygons.edgesOf(polygon);
      polygons.scan(rule, surface);
    } else {
      beginFill().polygon(polygon);
      paint(rule);
    }
  }

  void fill(Outline outline, FillRule rule) {
    beginFill().outline(outline);
    paint(rule);
  }

  void rect(long x, long y, long width, long height) {
    if (findBox(x, y, x + width, y + height, state.antialias)) {
      fillPixels(box);
    } else {
      beginFill().box(x, y, x + width, y + height);
      paint(FillRule.NON_ZERO);
    }
  }

  void roundRect(int x, int y, int width, int height, int radius, boolean hollow) {
    long fitted = Math.min(side(radius), side(Math.min(width, height)) / 2);
    roundBox(side(x), side(y), side(width), side(height), fitted, fitted, hollow);
  }

  void ellipse(int x, int y, int width, int height, boolean hollow) {
    roundBox(
        side(x), side(y), side(width), side(height), side(width) / 2, side(height) / 2, hollow);
  }

  void circle(long x, long y, long radius, boolean hollow) {
    roundBox(x - radius, y - radius, 2 * radius, 2 * radius, radius, radius, hollow);
  }

  void pie(long x, long y, long radius, int start, int sweep) {
    if (radius > 0) {
      beginFill().arc(x, y, radius, radius, start, sweep, true);
      if (!isFullTurn(sweep)) {
        tracer.lineTo(x, y);
      }
      paint(FillRule.NON_ZERO);
    }
  }

  void strokeArc(long x, long y, long radius, int start, int sweep, Stroke stroke) {
    if (radius >= 0) {
      beginStroke(stroke).arc(x, y, radius, radius, start, sweep, true);
      if (isFullTurn(sweep)) {
        tracer.close();
      }
      paint(FillRule.NON_ZERO);
    }
  }

  void strokeLine(long x0, long y0, long x1, long y1, Stroke stroke) {
    beginStroke(stroke).moveTo(x0, y0);
    tracer.lineTo(x1, y1);
    paint(FillRule.NON_ZERO);
  }

  void stroke(Polygon polygon, Stroke stroke) {
    beginStroke(stroke).polygon(polygon);
    paint(FillRule.NON_ZERO);
  }

  void stroke(Outline outline, Stroke stroke) {
    beginStroke(stroke).outline(outline);
    paint(FillRule.NON_ZERO);
  }

  void clipRect(long x, long y, long width, long height) {
    if (findBox(x, y, x + width, y + height, false)) {
      clip.set(box);
    } else {
      tracer.beginFill(clip, false);
      tracer.box(x, y, x + width, y + height);
      state.clipTo(tracer, FillRule.NON_ZERO);
    }
  }

  void clip(Polygon polygon, FillRule rule) {
    tracer.beginFill(clip, false);
    tracer.polygon(polygon);
    state.clipTo(tracer, rule);
  }

  void clip(Outline outline, FillRule rule, boolean smooth) {
    tracer.beginFill(clip, smooth);
    tracer.outline(outline);
    state.clipTo(tracer, rule);
  }

  private boolean isDirect() {
    return !state.antialias && transform.isIdentity();
  }

  private void mappedLine(long x0, long y0, long x1, long y1) {
    long fromX = transform.mapX(x0, y0) >> Fixed.SHIFT;
    long fromY = transform.mapY(x0, y0) >> Fixed.SHIFT;
    long toX = transform.mapX(x1, y1) >> Fixed.SHIFT;
    long toY = transform.mapY(x1, y1) >> Fixed.SHIFT;
    boolean fits =
        fromX == (int) fromX && fromY == (int) fromY && toX == (int) toX && toY == (int) toY;
    // A sharp stroke under one pixel wide would have gaps.
    if (fits && !state.antialias && transform.stretch() <= Fixed.ONE + ROUNDING) {
      lines.bresenham((int) fromX, (int) fromY, (int) toX, (int) toY);
    } else {
      strokeLine(x0, y0, x1, y1, THIN);
    }
  }

  private void tracedTriangle(long x0, long y0, long x1, long y1, long x2, long y2) {
    beginFill().moveTo(x0, y0);
    tracer.lineTo(x1, y1);
    tracer.lineTo(x2, y2);
    paint(FillRule.NON_ZERO);
  }

  /** Fills a rectangle whose corners are quarters of an ellipse, or just a rim one pixel wide. */
  private void roundBox(
      long x, long y, long width, long height, long radiusX, long radiusY, boolean hollow) {
    beginFill().roundBox(x, y, x + width, y + height, radiusX, radiusY);
    if (hollow) {
      int one = Fixed.ONE;
      tracer.roundBox(
          x + one, y + one, x + width - one, y + height - one, radiusX - one, radiusY - one);
    }
    paint(FillRule.EVEN_ODD);
  }

  /** Finds a rectangle's visible pixels, if they are a rectangle and none is partly covered. */
  private boolean findBox(long left, long top, long right, long bottom, boolean smooth) {
    box.set(clip);
    if (left >= right || top >= bottom) {
      box.intersect(0, 0, 0, 0);
      return true;
    }
    long x0 = transform.mapX(left, top);
    long y0 = transform.mapY(left, top);
    long x1 = transform.mapX(right, bottom);
    long y1 = transform.mapY(right, bottom);
    box.intersect(
        Edge.firstCenter(Math.min(x0, x1)),
        Edge.firstCenter(Math.min(y0, y1)),
        Edge.firstCenter(Math.max(x0, x1)),
        Edge.firstCenter(Math.max(y0, y1)));
    return transform.keepsAxes() && (!smooth || ((x0 | y0 | x1 | y1) & (Fixed.ONE - 1)) == 0);
  }

  private void fillPixels(ClipRect area) {
    for (int y = area.top; area.left < area.right && y < area.bottom; y++) {
      surface.span(y, area.left, area.right);
    }
  }

  private Tracer beginFill() {
    tracer.beginFill(clip, state.antialias);
    return tracer;
  }

  private Tracer beginStroke(Stroke stroke) {
    tracer.beginStroke(clip, state.antialias, stroke);
    return tracer;
  }

  private void paint(FillRule rule) {
    tracer.finish(rule, surface);
  }

  private static boolean isFullTurn(int sweep) {
    return Math.abs((long) sweep) >= Arc.FULL_TURN;
  }
}
