package dev.edgewalk.render3d;

import dev.edgewalk.draw.Canvas;
import dev.edgewalk.internal.scan.CanvasAccess;
import dev.edgewalk.internal.scan.ClipRect;
import dev.edgewalk.internal.scan.Surface;
import dev.edgewalk.internal.scan.TriangleWalker;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Rgb565;
import java.util.Arrays;

/** What the painters draw on: a canvas's pixels and clip, and a depth for each pixel. */
final class Target {
  final Canvas canvas;
  final short[] pixels;
  final int[] depths;
  final int stride;
  final TriangleWalker walker;
  final View view;
  final Counters counters;

  /** The part of the viewport that is inside the canvas's clip rectangle. */
  final ClipRect clip;

  /** The same rows, across all of the viewport that is on the canvas. */
  final ClipRect clipRows;

  boolean dither;

  /** Whether painting is just storing into {@link #pixels}. */
  boolean plain;

  private final Surface surface;
  private final short[] row;

  Target(Canvas canvas, View view, Counters counters) {
    this.canvas = canvas;
    this.view = view;
    this.counters = counters;
    surface = CanvasAccess.surfaceOf(canvas);
    pixels = canvas.framebuffer().pixels();
    depths = new int[pixels.length];
    stride = canvas.width();
    walker = new TriangleWalker(canvas.height());
    clip = new ClipRect(stride, canvas.height());
    clipRows = new ClipRect(stride, canvas.height());
    row = new short[stride];
  }

  void clearDepth() {
    Arrays.fill(depths, 0);
  }

  /** Takes up the canvas's present clip and opacity. */
  void follow(boolean dithered) {
    dither = dithered;
    plain = surface.isPlain();
    clip.set(surface.clip());
    clip.intersect(view.left, view.top, view.left + view.width, view.top + view.height);
    clipRows.reset(stride, canvas.height());
    clipRows.intersect(view.left, clip.top, view.left + view.width, clip.bottom);
  }

  /** Leaves a triangle's spans in {@link #walker}, and returns whether there may be any. */
  boolean walk(ClipRect within, ScreenVertex a, ScreenVertex b, ScreenVertex c) {
    return walker.walk(within, fx(a.x), fx(a.y), fx(b.x), fx(b.y), fx(c.x), fx(c.y));
  }

  /** Whether all of a span already shows something at least as near as a depth. */
  boolean hides(int y, int from, int to, int depth) {
    for (int i = y * stride + from, end = y * stride + to; i < end; i++) {
      if (depths[i] < depth) {
        return false;
      }
    }
    return true;
  }

  /**
   * The array to paint a span into, from {@link #rowStart} on. Unless the target is plain it is a
   * copy, which {@link #closeSpan} lays over the canvas; what was left alone comes out unchanged.
   */
  short[] openSpan(int y, int from, int to) {
    if (plain) {
      return pixels;
    }
    System.arraycopy(pixels, y * stride + from, row, from, to - from);
    return row;
  }

  /** The index of a row's pixel 0 in the array from {@link #openSpan}. */
  int rowStart(int y) {
    return plain ? y * stride : 0;
  }

  void closeSpan(int y, int from, int to) {
    if (!plain) {
      surface.imageRow(y, from, to, row, null, from);
    }
  }

  /** Converts channels from 0 to 255 for the pixel at (x, y). */
  short color(int red, int green, int blue, int x, int y) {
    return (short) (dither ? Rgb565.dither(red, green, blue, x, y) : Rgb565.of(red, green, blue));
  }

  private static long fx(int subpixels) {
    return (long) subpixels << (Fixed.SHIFT - ScreenVertex.SUBPIXEL_BITS);
  }
}
