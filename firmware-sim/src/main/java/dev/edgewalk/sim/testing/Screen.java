package dev.edgewalk.sim.testing;

import dev.edgewalk.FileException;
import dev.edgewalk.internal.io.OutputFile;
import dev.edgewalk.internal.io.UserFiles;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Rgb565;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A frame to compare: RGB565 colours, and gaps that match anything. */
final class Screen {
  static final int GAP = -1;

  private static final int MAX_FILE_BYTES = 64 << 20;
  private static final long MAX_PIXELS = 4096 * 4096;

  final int width;
  final int height;
  private final int[] colors;

  Screen(int width, int height, IntBinaryOperator colorAt) {
    this.width = width;
    this.height = height;
    this.colors = new int[width * height];
    for (int i = 0; i < colors.length; i++) {
      colors[i] = colorAt.applyAsInt(i % width, i / width);
    }
  }

  static Screen of(Framebuffer frame) {
    return new Screen(frame.width(), frame.height(), frame::pixel);
  }

  static Screen read(Path png) {
    byte[] bytes = UserFiles.readAll(png, MAX_FILE_BYTES);
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in);
      if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_PIXELS) {
        throw new FileException(png.toString(), "has more than " + MAX_PIXELS + " pixels");
      }
      BufferedImage image = reader.read(0);
      return new Screen(image.getWidth(), image.getHeight(), (x, y) -> colorOf(image, x, y));
    } catch (IOException e) {
      throw new FileException(png.toString(), "is not a whole PNG file; save it again as PNG", e);
    } finally {
      reader.dispose();
    }
  }

  boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  int color(int x, int y) {
    return colors[y * width + x];
  }

  Screen crop(int left, int top, int columns, int rows) {
    if (!contains(left, top)
        || Math.min(columns, rows) < 1
        || columns > width - left
        || rows > height - top) {
      throw new IllegalArgumentException(
          "a region of %dx%d at %d,%d does not lie inside a frame of %dx%d"
              .formatted(columns, rows, left, top, width, height));
    }
    return new Screen(columns, rows, (x, y) -> color(left + x, top + y));
  }

  Screen withGapsOf(Screen other) {
    return new Screen(
        width,
        height,
        (x, y) -> other.contains(x, y) && other.color(x, y) == GAP ? GAP : color(x, y));
  }

  /** Saves a PNG in which gaps are transparent, and makes its folder if need be. */
  void save(Path png) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < colors.length; i++) {
      int argb = colors[i] == GAP ? 0 : 0xFF000000 | Rgb565.toRgb(colors[i]);
      image.setRGB(i % width, i / width, argb);
    }
    try {
      Files.createDirectories(png.toAbsolutePath().getParent());
    } catch (IOException e) {
      throw UserFiles.cannotWrite(png.toString(), e);
    }
    OutputFile.write(png, out -> ImageIO.write(image, "png", out));
  }

  private static int colorOf(BufferedImage image, int x, int y) {
    int argb = image.getRGB(x, y);
    if (argb >>> 24 == 0) {
      return GAP;
    }
    if (image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
      // getRGB takes grey samples for linear light and would brighten them.
      int level = image.getRaster().getSample(x, y, 0);
      int grey = level >> (image.getColorModel().getComponentSize(0) - 8);
      return Rgb565.of(grey, grey, grey);
    }
    return Rgb565.fromRgb(argb);
  }
}
