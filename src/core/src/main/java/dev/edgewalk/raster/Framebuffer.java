package dev.edgewalk.raster;

import java.util.Objects;

/** A rectangle of RGB565 pixels, black at first. */
public final class Framebuffer {
  /** The largest width or height: every pixel's centre must have a 16.16 position. */
  public static final int MAX_SIZE = 32767;

  private final int width;
  private final int height;
  private final short[] pixels;

  /**
   * Makes a black framebuffer.
   *
   * @throws IllegalArgumentException unless both sizes are from 1 to {@link #MAX_SIZE}
   */
  public Framebuffer(int width, int height) {
    if (width < 1 || height < 1 || width > MAX_SIZE || height > MAX_SIZE) {
      throw new IllegalArgumentException(
          "width and height must be from 1 to " + MAX_SIZE + ", not " + width + "x" + height);
    }
    this.width = width;
    this.height = height;
    this.pixels = new short[width * height];
  }

  /** The width in pixels. */
  public int width() {
    return width;
  }

  /** The height in pixels. */
  public int height() {
    return height;
  }

  /**
   * A pixel's colour, 0 to 0xFFFF.
   *
   * @throws IndexOutOfBoundsException outside the framebuffer
   */
  public int pixel(int x, int y) {
    return pixels[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)] & 0xFFFF;
  }

  /** The live storage, not a copy: pixel (x, y) is at {@code y * width() + x}. */
  public short[] pixels() {
    return pixels;
  }
}
