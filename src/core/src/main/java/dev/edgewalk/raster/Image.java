package dev.edgewalk.raster;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A picture to draw or to use as a texture: RGB565 pixels, and optionally 8 bits of alpha each. */
public final class Image {
  private final Framebuffer colors;
  private final byte @Nullable [] alphas;

  private Image(Framebuffer colors, byte @Nullable [] alphas) {
    this.colors = colors;
    this.alphas = alphas;
  }

  /** An opaque picture that shares a framebuffer's pixels, so later drawing shows in it. */
  public static Image of(Framebuffer colors) {
    return new Image(colors, null);
  }

  /**
   * A picture that shares a framebuffer's pixels and an array of unsigned alphas, row by row, from
   * 0 (transparent) to 255 (opaque). Colours are not premultiplied.
   *
   * @throws IllegalArgumentException unless there is one alpha for each pixel
   */
  public static Image of(Framebuffer colors, byte[] alphas) {
    checkLength(alphas.length, colors);
    return new Image(colors, alphas);
  }

  /**
   * Converts {@code 0xAARRGGBB} pixels, row by row, keeping the top 5, 6 and 5 bits of each colour.
   * If all are opaque the picture has no alpha, and draws faster.
   *
   * @throws IllegalArgumentException unless there are {@code width * height} pixels
   */
  public static Image fromArgb(int width, int height, int[] argb) {
    Framebuffer colors = new Framebuffer(width, height);
    checkLength(argb.length, colors);
    byte[] alphas = new byte[argb.length];
    boolean opaque = true;
    for (int i = 0; i < argb.length; i++) {
      colors.pixels()[i] = (short) Rgb565.fromRgb(argb[i]);
      alphas[i] = (byte) (argb[i] >>> 24);
      opaque &= argb[i] >>> 24 == 255;
    }
    return new Image(colors, opaque ? null : alphas);
  }

  /** The width in pixels. */
  public int width() {
    return colors.width();
  }

  /** The height in pixels. */
  public int height() {
    return colors.height();
  }

  /**
   * A pixel's colour, 0 to 0xFFFF.
   *
   * @throws IndexOutOfBoundsException outside the picture
   */
  public int pixel(int x, int y) {
    return colors.pixel(x, y);
  }

  /**
   * A pixel's alpha, 0 to 255.
   *
   * @throws IndexOutOfBoundsException outside the picture
   */
  public int alpha(int x, int y) {
    int index = Objects.checkIndex(y, height()) * width() + Objects.checkIndex(x, width());
    return alphas == null ? 255 : alphas[index] & 0xFF;
  }

  /** The live colours, not a copy: pixel (x, y) is at {@code y * width() + x}. */
  public short[] pixels() {
    return colors.pixels();
  }

  /** The live alphas, laid out like {@link #pixels}, or null if the picture is opaque. */
  public byte @Nullable [] alphas() {
    return alphas;
  }

  private static void checkLength(int length, Framebuffer colors) {
    if (length != colors.pixels().length) {
      throw new IllegalArgumentException(
          length + " values do not fill " + colors.width() + "x" + colors.height() + " pixels");
    }
  }
}
