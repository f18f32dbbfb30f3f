package dev.edgewalk.internal.scan;

import java.util.Arrays;

/** Stores a shape's coverage in an array, a byte for each pixel. Other bytes are left alone. */
public final class MaskWriter implements CoverageSink {
  private byte[] mask = new byte[0];
  private int origin;
  private int stride;
  private final ClipRect written = new ClipRect(0, 0);

  /** Sends pixel (x, y) to {@code newMask[newOrigin + y * newStride + x]} from now on. */
  public void target(byte[] newMask, int newOrigin, int newStride) {
    mask = newMask;
    origin = newOrigin;
    stride = newStride;
    written.reset(0, 0);
  }

  /** A rectangle round all that was stored since {@link #target}. */
  public ClipRect written() {
    return written;
  }

  @Override
  public void span(int y, int from, int to) {
    int row = origin + y * stride;
    Arrays.fill(mask, row + from, row + to, (byte) 255);
    note(y, from, to);
  }

  @Override
  public void coverageRow(int y, int from, int to, byte[] coverage, int offset) {
    System.arraycopy(coverage, offset, mask, origin + y * stride + from, to - from);
    note(y, from, to);
  }

  /** Multiplies the stored coverage inside {@code area} by that of a mask of the same layout. */
  public void multiply(byte[] other, ClipRect area) {
    for (int y = area.top; y < area.bottom; y++) {
      for (int i = origin + y * stride + area.left, x = area.left; x < area.right; x++, i++) {
        mask[i] = (byte) Blend.times(mask[i] & 0xFF, other[i] & 0xFF);
      }
    }
  }

  private void note(int y, int from, int to) {
    boolean first = written.isEmpty();
    written.left = first ? from : Math.min(written.left, from);
    written.top = first ? y : Math.min(written.top, y);
    written.right = Math.max(written.right, to);
    written.bottom = Math.max(written.bottom, y + 1);
  }
}
