package dev.edgewalk.formats.image;

import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Image;
import dev.edgewalk.raster.Rgb565;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects 8-bit pixels into an upright RGB565 picture. */
final class ImageBuilder {
  private final Size size;
  private final Orientation orientation;
  private final ImageOptions options;
  private final Framebuffer colors;
  private byte @Nullable [] alphas;

  ImageBuilder(Size upright, Orientation orientation, ImageOptions options) {
    this.size = upright;
    this.orientation = orientation;
    this.options = options;
    colors = new Framebuffer(upright.width(), upright.height());
  }

  void put(int storedX, int storedY, int argb) {
    int x = orientation.uprightX(storedX, storedY, size);
    int y = orientation.uprightY(storedX, storedY, size);
    int alpha = argb >>> 24;
    int red = (argb >> 16) & 0xFF;
    int green = (argb >> 8) & 0xFF;
    int blue = argb & 0xFF;
    if (alpha < 255 && options.keepsAlpha()) {
      alphas()[y * size.width() + x] = (byte) alpha;
    } else if (alpha < 255) {
      red = over(Rgb565.red(options.background()), red, alpha);
      green = over(Rgb565.green(options.background()), green, alpha);
      blue = over(Rgb565.blue(options.background()), blue, alpha);
    }
    colors.pixels()[y * size.width() + x] =
        (short)
            (options.dither()
                ? Rgb565.dither(red, green, blue, x, y)
                : Rgb565.of(red, green, blue));
  }

  Image build() {
    return alphas == null ? Image.of(colors) : Image.of(colors, alphas);
  }

  private byte[] alphas() {
    if (alphas == null) {
      alphas = new byte[colors.pixels().length];
      Arrays.fill(alphas, (byte) 255);
    }
    return alphas;
  }

  private static int over(int below, int above, int alpha) {
    return (below * (255 - alpha) + above * alpha + 127) / 255;
  }
}
