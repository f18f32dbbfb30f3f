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

  /** Fills the visible part of rows between two {@link Ramp}s, placed at {@code top}, in order. */
  void trapezoid(
      ClipRect clip, int top, int bottom, long left, long leftSlope, long right, long rightSlope) {
    int lastRow = bottom - top - 1;
    int least = Math.min(Ramp.column(left), Ramp.column(left + leftSlope * lastRow));
    int greatest = Math.max(Ramp.column(right), Ramp.column(right + rightSlope * lastRow));
    short[] source = colorRow(clip.right - clip.left);
    int end = bottom * stride;
    if (((least - clip.left) | (clip.right - greatest)) >= 0) {
      for (int row = top * stride; row != end; row += stride) {
        int from = Ramp.column(left);
        System.arraycopy(source, 0, pixels, row + from, Ramp.column(right) - from);
        left += leftSlope;
        right += rightSlope;
      }
    } else if (least < clip.right && greatest > clip.left) {
      for (int row = top * stride; row != end; row += stride) {
        int from = Math.max(clip.left, Math.min(clip.right, Ramp.column(left)));
        int to = Math.max(clip.left, Math.min(clip.right, Ramp.column(right)));
        System.arraycopy(source, 0, pixels, row + from, to - from);
        left += leftSlope;
        right += rightSlope;
      }
    }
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
