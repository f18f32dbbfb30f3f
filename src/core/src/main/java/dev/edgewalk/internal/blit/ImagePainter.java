package dev.edgewalk.internal.blit;

import dev.edgewalk.internal.math.Affine;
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
  private final Affine transform;
  private final Texels texels = new Texels();
  private final WarpAxis across = new WarpAxis();
  private final WarpAxis down = new WarpAxis();
  private final short[] colorRow;
  private final byte[] alphaRow;

  /** Paints on a surface that is {@code columns} wide, under its transform. */
  public ImagePainter(Surface surface, int columns) {
    this.surface = surface;
    this.clip = surface.clip();
    this.transform = surface.transform();
    colorRow = new short[columns];
    alphaRow = new byte[columns];
  }

  /** Stretches a picture over a rectangle; if smooth, with interpolation and soft edges. */
  public void draw(Image image, int x, int y, int width, int height, boolean smooth) {
    texels.set(image.width(), image.height(), image.pixels(), image.alphas());
    if (transform.isWholeShift() && width == image.width() && height == image.height()) {
      copy(x + (transform.tx() >> Fixed.SHIFT), y + (transform.ty() >> Fixed.SHIFT));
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
    if (isFlattened()) {
      return;
    }
    // Measuring from a whole position near the screen's corner keeps all figures small.
    long anchorX = transform.unmapX(0, 0) >> Fixed.SHIFT;
    long anchorY = transform.unmapY(0, 0) >> Fixed.SHIFT;
    long tx = transform.mapX(anchorX << Fixed.SHIFT, anchorY << Fixed.SHIFT);
    long ty = transform.mapY(anchorX << Fixed.SHIFT, anchorY << Fixed.SHIFT);
    if (Math.max(Math.abs(tx), Math.abs(ty)) > 1L << 32) {
      return;
    }
    boolean softEdges = smooth && !transform.isWholeShift();
    across.setInverse(inverse(transform.yy()), inverse(-transform.xy()), tx, ty, softEdges);
    down.setInverse(inverse(-transform.yx()), inverse(transform.xx()), tx, ty, softEdges);
    across.setExtent(x - anchorX, width, texels.width);
    down.setExtent(y - anchorY, height, texels.height);
    long highest = ty + across.least(transform.yx()) + down.least(transform.yy());
    long lowest = ty - across.least(-transform.yx()) - down.least(-transform.yy());
    int end = clip.clampY((lowest >> Fixed.SHIFT) + 2);
    for (int row = clip.clampY((highest >> Fixed.SHIFT) - 1); row < end; row++) {
      warpRow(row, smooth, softEdges);
    }
  }

  /** Whether the transform squeezes an axis to under 1/4096, where no picture is left to see. */
  private boolean isFlattened() {
    long largest =
        Math.max(
            Math.max(Math.abs(transform.xx()), Math.abs(transform.yy())),
            Math.max(Math.abs(transform.xy()), Math.abs(transform.yx())));
    return Math.abs(transform.determinant()) < Math.max(1, 16 * largest);
  }

  /** A factor of the transform over its determinant, with 32 fraction bits. */
  private long inverse(int factor) {
    long determinant = transform.determinant();
    return Wide.mulDiv(factor, Long.signum(determinant) * (1L << 48), Math.abs(determinant));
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
