package dev.edgewalk.internal.blit;

import dev.edgewalk.internal.math.Wide;
import dev.edgewalk.internal.scan.ClipRect;
import dev.edgewalk.internal.scan.Surface;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Image;

/**
 * Paints pictures and masks: row copies where they are only shifted, else by mapping each visible
 * pixel's centre back into the picture.
 */
public final class ImagePainter {
  private final Surface surface;
  private final ClipRect clip;
  private final Placement placement;
  private final Texels texels = new Texels();
  private final WarpAxis across = new WarpAxis();
  private final WarpAxis down = new WarpAxis();
  private final short[] colorRow;
  private final byte[] alphaRow;

  /** Paints on a surface that is {@code columns} wide, under a transform that stays live. */
  public ImagePainter(Surface surface, int columns, Placement placement) {
    this.surface = surface;
    this.clip = surface.clip();
    this.placement = placement;
    colorRow = new short[columns];
    alphaRow = new byte[columns];
  }

  /** Stretches a picture over a rectangle; if smooth, with interpolation and soft edges. */
  public void draw(Image image, int x, int y, int width, int height, boolean smooth) {
    texels.set(image.width(), image.height(), image.pixels(), image.alphas());
    if (placement.isWholeShift() && width == image.width() && height == image.height()) {
      copy(x + (placement.tx >> Fixed.SHIFT), y + (placement.ty >> Fixed.SHIFT));
    } else if (width > 0 && height > 0) {
      warp(x, y, width, height, smooth);
    }
  }

  /** Paints the surface's colour through a mask at a place on the screen. */
  void stamp(byte[] mask, long x, long y, int width, int height) {
    texels.set(width, height, null, mask);
    copy(x, y);
  }

  /** Paints the surface's colour through a mask under the transform. */
  void warpMask(byte[] mask, long x, long y, int width, int height, boolean smooth) {
    texels.set(width, height, null, mask);
    warp(x, y, width, height, smooth);
  }

  private void copy(long x, long y) {
    int from = clip.clampX(x);
    int to = clip.clampX(x + texels.width);
    int top = clip.clampY(y);
    int bottom = clip.clampY(y + texels.height);
    short[] colors = texels.colors;
    byte[] alphas = texels.alphas;
    for (int i = 0; from < to && i < bottom - top; i++) {
      // In this order a framebuffer can be drawn onto itself, to scroll.
      int row = y > 0 ? bottom - 1 - i : top + i;
      int offset = (int) ((row - y) * texels.width + from - x);
      if (colors != null) {
        surface.imageRow(row, from, to, colors, alphas, offset);
      } else if (alphas != null) {
        surface.coverageRow(row, from, to, alphas, offset);
      }
    }
  }

  private void warp(long x, long y, int width, int height, boolean smooth) {
    boolean softEdges = smooth && !placement.isWholeShift();
    if (!invert(softEdges)) {
      return;
    }
    across.setExtent(x, width, texels.width);
    down.setExtent(y, height, texels.height);
    long byLeft = placement.yx * WarpAxis.withinReach(x);
    long byRight = placement.yx * WarpAxis.withinReach(x + width);
    long byTop = placement.yy * WarpAxis.withinReach(y);
    long byBottom = placement.yy * WarpAxis.withinReach(y + height);
    long highest = Math.min(byLeft, byRight) + Math.min(byTop, byBottom) + placement.ty;
    long lowest = Math.max(byLeft, byRight) + Math.max(byTop, byBottom) + placement.ty;
    int end = clip.clampY((lowest >> Fixed.SHIFT) + 2);
    for (int row = clip.clampY((highest >> Fixed.SHIFT) - 1); row < end; row++) {
      warpRow(row, smooth, softEdges);
    }
  }

  /** False if the transform squeezes an axis to under 1/4096, where no picture is left to see. */
  private boolean invert(boolean softEdges) {
    Placement m = placement;
    long determinant = (long) m.xx * m.yy - (long) m.xy * m.yx;
    long size = Math.abs(determinant);
    long largest =
        Math.max(
            Math.max(Math.abs((long) m.xx), Math.abs((long) m.yy)),
            Math.max(Math.abs((long) m.xy), Math.abs((long) m.yx)));
    if (size == 0 || size < 16 * largest) {
      return false;
    }
    long one = Long.signum(determinant) * (1L << 48);
    across.setInverse(
        Wide.mulDiv(m.yy, one, size), Wide.mulDiv(m.xy, -one, size), m.tx, m.ty, softEdges);
    down.setInverse(
        Wide.mulDiv(m.yx, -one, size), Wide.mulDiv(m.xx, one, size), m.tx, m.ty, softEdges);
    return true;
  }

  private void warpRow(int y, boolean smooth, boolean softEdges) {
    across.moveToRow(y);
    down.moveToRow(y);
    long first = Math.max(0, Math.max(across.from(), down.from()));
    int from = clip.clampX(first);
    int to = clip.clampX(Math.min(across.to(), down.to()));
    if (from >= to) {
      return;
    }
    // Stepping starts where it would without the clip, so that clipping moves no pixel.
    long stepU = across.texelStep();
    long stepV = down.texelStep();
    long u = across.texelAt(first) + stepU * (from - first);
    long v = down.texelAt(first) + stepV * (from - first);
    for (int x = from; x < to; x++, u += stepU, v += stepV) {
      int texel = smooth ? texels.bilinear(u, v) : texels.nearest(u, v);
      int share = softEdges ? across.coverage(x) * down.coverage(x) : 1 << 16;
      colorRow[x] = (short) texel;
      alphaRow[x] = (byte) (((texel >> 16) * share + (1 << 15)) >> 16);
    }
    if (texels.colors == null) {
      surface.coverageRow(y, from, to, alphaRow, from);
    } else {
      boolean opaque = texels.alphas == null && !softEdges;
      surface.imageRow(y, from, to, colorRow, opaque ? null : alphaRow, from);
    }
  }
}
