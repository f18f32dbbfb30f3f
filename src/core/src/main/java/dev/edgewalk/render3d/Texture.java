package dev.edgewalk.render3d;

import dev.edgewalk.raster.Image;
import dev.edgewalk.raster.Rgb565;

/**
 * A picture for triangles, of any size, repeating in both directions. It keeps ever smaller copies
 * (mipmaps), so that it does not sparkle in the distance. Where its alpha is below one half,
 * nothing is drawn. It takes about 5.3 bytes per pixel.
 */
public final class Texture {
  /** Each level's 0xAARRGGBB pixels; level 0 is the picture itself. */
  final int[][] levels;

  private final int width;
  private final int height;

  /** Copies a picture. */
  public Texture(Image image) {
    width = image.width();
    height = image.height();
    levels = new int[Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height))][];
    for (int level = 0; level < levels.length; level++) {
      levels[level] = new int[width(level) * height(level)];
    }
    update(image);
  }

  /**
   * Copies a picture of the same size over this one, without allocating.
   *
   * @throws IllegalArgumentException if the size differs
   */
  public void update(Image image) {
    if (image.width() != width || image.height() != height) {
      throw new IllegalArgumentException("the picture must be " + width + "x" + height + " pixels");
    }
    short[] pixels = image.pixels();
    byte[] alphas = image.alphas();
    for (int i = 0; i < pixels.length; i++) {
      levels[0][i] = (alphas == null ? 255 : alphas[i]) << 24 | Rgb565.toRgb(pixels[i]);
    }
    for (int level = 1; level < levels.length; level++) {
      for (int y = 0; y < height(level); y++) {
        for (int x = 0; x < width(level); x++) {
          levels[level][y * width(level) + x] = average(level, x, y);
        }
      }
    }
  }

  int width(int level) {
    return Math.max(1, width >> level);
  }

  int height(int level) {
    return Math.max(1, height >> level);
  }

  /** The mean of the finer level's pixels under one pixel, weighted by their alpha. */
  private int average(int level, int x, int y) {
    int fineWidth = width(level - 1);
    int fineHeight = height(level - 1);
    int left = x * fineWidth / width(level);
    int right = (x + 1) * fineWidth / width(level);
    int top = y * fineHeight / height(level);
    int bottom = (y + 1) * fineHeight / height(level);
    int alpha = 0;
    int red = 0;
    int green = 0;
    int blue = 0;
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        int pixel = levels[level - 1][row * fineWidth + column];
        int weight = pixel >>> 24;
        alpha += weight;
        red += weight * (pixel >> 16 & 0xFF);
        green += weight * (pixel >> 8 & 0xFF);
        blue += weight * (pixel & 0xFF);
      }
    }
    int count = (right - left) * (bottom - top);
    return rounded(alpha, count) << 24
        | rounded(red, alpha) << 16
        | rounded(green, alpha) << 8
        | rounded(blue, alpha);
  }

  private static int rounded(int sum, int weight) {
    return weight == 0 ? 0 : (sum + weight / 2) / weight;
  }
}
