package dev.edgewalk.internal.scan;

import dev.edgewalk.internal.math.Affine;
import dev.edgewalk.raster.Framebuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where every rasterizer sends its pixels: a framebuffer, the clip and the paint. Callers apply
 * {@link #transform()} and keep to {@link #clip()}; everything else about how a pixel is painted
 * (opacity, gradient, shaped clip) is decided here.
 */
public final class Surface implements CoverageSink {
  private static final int OPAQUE = 255;

  private final short[] pixels;
  private final int stride;
  private final ClipRect clip;
  private final Affine transform = new Affine();
  private final SolidFill solid;
  private final short[] rowColors;
  private final byte[] rowAlphas;
  private int color;
  private int opacity = OPAQUE;
  private byte @Nullable [] mask;
  private @Nullable RowShader shader;
  private boolean plain = true;

  /** Paints into all of {@code target}, in opaque black at first. */
  public Surface(Framebuffer target) {
    pixels = target.pixels();
    stride = target.width();
    clip = new ClipRect(target.width(), target.height());
    solid = new SolidFill(target);
    rowColors = new short[stride];
    rowAlphas = new byte[stride];
  }

  /** The live clip rectangle. It bounds the shaped clip, if there is one. */
  public ClipRect clip() {
    return clip;
  }

  /** The live transform from a canvas's coordinates to the framebuffer's. */
  public Affine transform() {
    return transform;
  }

  /** Sets the RGB565 colour of spans and coverage. */
  public void setColor(int newColor) {
    color = newColor;
    solid.setColor(newColor);
  }

  /** The opacity of everything painted, 0 to 255. */
  public int opacity() {
    return opacity;
  }

  /** Sets the opacity of everything painted, 0 to 255. */
  public void setOpacity(int newOpacity) {
    opacity = newOpacity;
    notePlain();
  }

  /** The shaped clip, or null if there is none. */
  public byte @Nullable [] mask() {
    return mask;
  }

  /** Sets the shaped clip: an unsigned alpha for each pixel, read only inside {@link #clip()}. */
  public void setMask(byte @Nullable [] newMask) {
    mask = newMask;
    notePlain();
  }

  /** Sets what paints spans and coverage in place of the colour; null brings the colour back. */
  public void setShader(@Nullable RowShader newShader) {
    shader = newShader;
    notePlain();
  }

  /** Whether painting is just storing the colour, so that a rasterizer may use {@link #solid}. */
  public boolean isPlain() {
    return plain;
  }

  /** The direct way to the pixels while {@link #isPlain}. */
  public SolidFill solid() {
    return solid;
  }

  @Override
  public void span(int y, int from, int to) {
    if (plain) {
      solid.span(y, from, to);
    } else {
      mixedSpan(y, from, to);
    }
  }

  @Override
  public void coverageRow(int y, int from, int to, byte[] coverage, int offset) {
    if (plain) {
      Blend.color(pixels, y * stride + from, to - from, color, coverage, offset);
    } else {
      mixedCoverage(y, from, to, coverage, offset);
    }
  }

  @Override
  public void scattered(int top, int width, int[] offsets, byte[] coverage, int count) {
    if (shader != null) {
      CoverageSink.super.scattered(top, width, offsets, coverage, count);
      return;
    }
    byte[] alphas = mask;
    for (int i = 0; i < count; i++) {
      int at = top * stride + offsets[i];
      int alpha = Blend.times(coverage[i] & 0xFF, opacity);
      blendPlain(at, 257 * (alphas == null ? alpha : Blend.times(alpha, alphas[at] & 0xFF)));
    }
  }

  /** Lays the colour over the pixel at an index by this weight alone: 257 times an alpha. */
  public void blendPlain(int at, int weight) {
    pixels[at] = Blend.mixBy(pixels[at], Blend.spread(color), weight);
  }

  /** Stores the colour in up to a row's worth of pixels from an index. */
  public void fillPlain(int at, int count) {
    System.arraycopy(solid.colorRow(count), 0, pixels, at, count);
  }

  /** Paints {@code from <= x < to} of a row in colours of its own; null alphas are opaque. */
  public void imageRow(
      int y, int from, int to, short[] colors, byte @Nullable [] alphas, int offset) {
    int at = y * stride + from;
    int count = to - from;
    if (alphas != null) {
      System.arraycopy(alphas, offset, rowAlphas, from, count);
    } else if (opacity == OPAQUE && isUnmasked(at, count)) {
      System.arraycopy(colors, offset, pixels, at, count);
      return;
    } else {
      Arrays.fill(rowAlphas, from, to, (byte) OPAQUE);
    }
    weaken(y, from, to);
    Blend.colors(pixels, at, count, colors, offset, rowAlphas, from);
  }

  private void mixedSpan(int y, int from, int to) {
    int at = y * stride + from;
    if (shader != null) {
      shader.shade(y, from, to, rowColors, rowAlphas);
    } else if (!isUnmasked(at, to - from)) {
      Arrays.fill(rowAlphas, from, to, (byte) OPAQUE);
    } else if (opacity == OPAQUE) {
      solid.span(y, from, to);
      return;
    } else {
      Blend.color(pixels, at, to - from, color, opacity);
      return;
    }
    paintRow(y, from, to);
  }

  private void mixedCoverage(int y, int from, int to, byte[] coverage, int offset) {
    if (shader == null) {
      System.arraycopy(coverage, offset, rowAlphas, from, to - from);
    } else {
      shader.shade(y, from, to, rowColors, rowAlphas);
      multiply(from, to, coverage, offset);
    }
    paintRow(y, from, to);
  }

  private void paintRow(int y, int from, int to) {
    weaken(y, from, to);
    if (shader == null) {
      Blend.color(pixels, y * stride + from, to - from, color, rowAlphas, from);
    } else {
      Blend.colors(pixels, y * stride + from, to - from, rowColors, from, rowAlphas, from);
    }
  }

  /** Applies the opacity and the shaped clip to the row's alphas. */
  private void weaken(int y, int from, int to) {
    if (opacity != OPAQUE) {
      for (int x = from; x < to; x++) {
        rowAlphas[x] = (byte) Blend.times(rowAlphas[x] & 0xFF, opacity);
      }
    }
    if (mask != null) {
      multiply(from, to, mask, y * stride + from);
    }
  }

  private void multiply(int from, int to, byte[] factors, int offset) {
    for (int x = from; x < to; x++) {
      rowAlphas[x] = (byte) Blend.times(rowAlphas[x] & 0xFF, factors[offset + x - from] & 0xFF);
    }
  }

  private boolean isUnmasked(int at, int count) {
    byte[] alphas = mask;
    int all = -1;
    for (int i = at; alphas != null && i < at + count; i++) {
      all &= alphas[i];
    }
    return all == -1;
  }

  private void notePlain() {
    plain = opacity == OPAQUE && mask == null && shader == null;
  }
}
