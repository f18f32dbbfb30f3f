package dev.edgewalk.draw;

import dev.edgewalk.geom.FillRule;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.internal.scan.CanvasAccess;
import dev.edgewalk.internal.scan.ClipRect;
import dev.edgewalk.internal.scan.LinePainter;
import dev.edgewalk.internal.scan.PolygonScanner;
import dev.edgewalk.internal.scan.Surface;
import dev.edgewalk.internal.scan.TriangleFiller;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;

/**
 * Draws on a {@link Framebuffer} with integers only and without allocating. Not thread-safe.
 *
 * <p>y points down, and pixel (x, y) has its centre at (x + 1/2, y + 1/2). Methods ending in {@code
 * Fx} take 16.16 positions. All others take whole pixels, and a vertex given in whole pixels is
 * that pixel's centre. Colours are RGB565 and come last. A fill paints the pixels whose centres are
 * inside, by the top-left rule, so shapes that share an edge leave no gap and do not overlap.
 * Clipping never moves a pixel.
 */
public final class Canvas {
  static {
    CanvasAccess.install(canvas -> ((Canvas) canvas).surface);
  }

  private final Framebuffer target;
  private final Surface surface;
  private final ClipRect clip;
  private final LinePainter lines;
  private final TriangleFiller triangles;
  private final PolygonScanner polygons;

  /** Makes a canvas that draws on all of {@code target}. */
  public Canvas(Framebuffer target) {
    this.target = target;
    surface = new Surface(target);
    clip = surface.clip();
    lines = new LinePainter(surface);
    triangles = new TriangleFiller(surface, target.height());
    polygons = new PolygonScanner(target.width(), target.height());
  }

  /** The framebuffer that this canvas draws on. */
  public Framebuffer framebuffer() {
    return target;
  }

  /** The framebuffer's width. */
  public int width() {
    return target.width();
  }

  /** The framebuffer's height. */
  public int height() {
    return target.height();
  }

  /** Replaces the clip by a rectangle of pixels. A size of zero or less hides everything. */
  public void setClip(int x, int y, int width, int height) {
    resetClip();
    clip.intersect(x, y, (long) x + width, (long) y + height);
  }

  /** Lets drawing reach the whole framebuffer again. */
  public void resetClip() {
    clip.reset(target.width(), target.height());
  }

  /** Fills the clip. */
  public void clear(int color) {
    fillRect(0, 0, target.width(), target.height(), color);
  }

  /** Paints one pixel. */
  public void drawPixel(int x, int y, int color) {
    fillRect(x, y, 1, 1, color);
  }

  /**
   * Fills {@code width} by {@code height} pixels from (x, y); nothing if a size is not positive.
   */
  public void fillRect(int x, int y, int width, int height, int color) {
    surface.setColor(color);
    fillBox(x, y, (long) x + width, (long) y + height);
  }

  /** Paints the outermost pixels of what {@link #fillRect} fills. */
  public void drawRect(int x, int y, int width, int height, int color) {
    if (width <= 2 || height <= 2) {
      fillRect(x, y, width, height, color);
      return;
    }
    long right = (long) x + width;
    long bottom = (long) y + height;
    surface.setColor(color);
    fillBox(x, y, right, y + 1L);
    fillBox(x, y + 1L, x + 1L, bottom - 1);
    fillBox(right - 1, y + 1L, right, bottom - 1);
    fillBox(x, bottom - 1, right, bottom);
  }

  /** Paints Bresenham's line, both ends included. Swapping the ends changes nothing. */
  public void drawLine(int x0, int y0, int x1, int y1, int color) {
    surface.setColor(color);
    lines.bresenham(x0, y0, x1, y1);
  }

  /** Paints a line with a digital differential analyzer, precise enough to match Bresenham's. */
  public void drawLineDda(int x0, int y0, int x1, int y1, int color) {
    surface.setColor(color);
    lines.dda(x0, y0, x1, y1);
  }

  /** Fills the triangle between three pixels' centres, in either winding. */
  public void fillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, int color) {
    surface.setColor(color);
    triangles.fill(center(x0), center(y0), center(x1), center(y1), center(x2), center(y2));
  }

  /** Fills the triangle between three 16.16 positions, in either winding. */
  public void fillTriangleFx(int x0, int y0, int x1, int y1, int x2, int y2, int color) {
    surface.setColor(color);
    triangles.fill(x0, y0, x1, y1, x2, y2);
  }

  /** Fills any polygon: concave, holed, self-crossing or degenerate. */
  public void fillPolygon(Polygon polygon, FillRule rule, int color) {
    surface.setColor(color);
    polygons.begin(clip);
    polygons.edgesOf(polygon);
    polygons.scan(rule, surface);
  }

  private void fillBox(long left, long top, long right, long bottom) {
    int from = clip.clampX(left);
    int to = clip.clampX(right);
    for (int y = clip.clampY(top), end = clip.clampY(bottom); from < to && y < end; y++) {
      surface.span(y, from, to);
    }
  }

  private static long center(int pixel) {
    return ((long) pixel << Fixed.SHIFT) + Fixed.HALF;
  }
}
