package dev.edgewalk.internal.scan;

import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Rgb565;
import org.jspecify.annotations.Nullable;

/**
 * Where every rasterizer sends its pixels: a framebuffer, the clip and the paint. Callers keep to
 * {@link #clip()}; everything else about how a pixel is painted is decided here.
 */
public final class Surface implements SpanSink {
  private final short[] pixels;
  private final int stride;
  private final ClipRect clip;
  private final SolidFill solid;
  private int color;
  private int opacity = 255;

  /** Paints into all of {@code target}, in opaque black at first. */
  public Surface(Framebuffer target) {
    pixels = target.pixels();
    stride = target.width();
    clip = new ClipRect(target.width(), target.height());
    solid = new SolidFill(target);
  }

  /** The live clip rectangle. */
  public ClipRect clip() {
    return clip;
  }

  /** Sets the RGB565 colour of spans and coverage. */
  public void setColor(int newColor) {
    color = newColor;
    solid.setColor(newColor);
  }

  /** Sets the opacity of everything painted, 0 to 255. */
  public void setOpacity(int newOpacity) {
    opacity = newOpacity;
  }

  /** Whether painting is just storing the colour, so that a rasterizer may use {@link #solid}. */
  public boolean isPlain() {
    return opacity == 255;
  }

  /** The direct way to the pixels while {@link #isPlain}. */
  public SolidFill solid() {
    return solid;
  }

  @Override
  public void span(int y, int from, int to) {
    if (isPlain()) {
      solid.span(y, from, to);
      return;
    }
    for (int i = y * stride + from, end = y * stride + to; i < end; i++) {
      pixels[i] = (short) Rgb565.blend(pixels[i], color, opacity);
    }
  }

  /** Paints {@code from <= x < to} of a row, each pixel by its unsigned coverage, 0 to 255. */
  public void coverageRow(int y, int from, int to, byte[] coverage, int offset) {
    for (int i = 0, at = y * stride + from; i < to - from; i++) {
      int alpha = scale(coverage[offset + i] & 0xFF, opacity);
      pixels[at + i] = (short) Rgb565.blend(pixels[at + i], color, alpha);
    }
  }

  /** Paints {@code from <= x < to} of a row in colours of its own; null alphas are opaque. */
  public void imageRow(
      int y, int from, int to, short[] colors, byte @Nullable [] alphas, int offset) {
    int at = y * stride + from;
    if (alphas == null && opacity == 255) {
      System.arraycopy(colors, offset, pixels, at, to - from);
      return;
    }
    for (int i = 0; i < to - from; i++) {
      int alpha = alphas == null ? opacity : scale(alphas[offset + i] & 0xFF, opacity);
      pixels[at + i] = (short) Rgb565.blend(pixels[at + i], colors[offset + i], alpha);
    }
  }

  private static int scale(int alpha, int by) {
    return (alpha * by + 127) / 255;
  }
}
