package dev.edgewalk.internal.scan;

import dev.edgewalk.raster.Framebuffer;
import java.util.Arrays;

/** Stores one opaque colour into a framebuffer, as fast as the JVM allows. */
public final class SolidFill implements SpanSink {
  final short[] pixels;
  final int stride;
  short color;

  // Copying from a row of the colour beats Arrays.fill. Only the first `prepared` are up to date.
  private final short[] colorRow;
  private int prepared;

  /** Fills into {@code target}, in black at first. */
  public SolidFill(Framebuffer target) {
    pixels = target.pixels();
    stride = target.width();
    colorRow = new short[stride];
  }

  /** Sets the RGB565 colour. */
  public void setColor(int newColor) {
    if (color != (short) newColor) {
      color = (short) newColor;
      prepared = 0;
    }
  }

  @Override
  public void span(int y, int from, int to) {
    System.arraycopy(colorRow(to - from), 0, pixels, y * stride + from, to - from);
  }

  /** An array that starts with at least {@code length} pixels of the colour. */
  short[] colorRow(int length) {
    if (length > prepared) {
      prepare(length);
    }
    return colorRow;
  }

  private void prepare(int length) {
    // Well ahead of need, since a shape's spans tend to grow row by row.
    prepared = Math.min(stride, 2 * length + 160);
    Arrays.fill(colorRow, 0, prepared, color);
  }
}
