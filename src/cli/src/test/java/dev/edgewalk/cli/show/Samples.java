package dev.edgewalk.cli.show;

import dev.edgewalk.raster.Rgb565;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;

/** Files to show. */
final class Samples {
  private Samples() {}

  static Path picture(Path file, int width, int height, IntBinaryOperator argb) throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < width * height; i++) {
      image.setRGB(i % width, i / width, argb.applyAsInt(i % width, i / width));
    }
    ImageIO.write(image, "png", file.toFile());
    return file;
  }

  static Path plain(Path file, int rgb565) throws IOException {
    return picture(file, 4, 3, (x, y) -> 0xFF000000 | Rgb565.toRgb(rgb565));
  }

  static Path cutShort(Path file) throws IOException {
    return Files.write(file, Arrays.copyOf(Files.readAllBytes(plain(file, 0)), 45));
  }

  /** Red, green and blue for 100, 200 and 300 ms, for ever. */
  static Path animation(Path file) throws IOException {
    StringBuilder hex =
        new StringBuilder("474946383961 01000100 810000 ff0000 00ff00 0000ff 000000");
    hex.append("21ff0b 4e45545343415045322e30 0301000000");
    for (int color = 0; color < 3; color++) {
      // One pixel: the codes clear, the colour and end, of three bits each.
      hex.append(
          "21f90400 %02x000000 2c 00000000 01000100 00 0202 %02x01 00"
              .formatted(10 * (color + 1), 0x44 | color << 3));
    }
    return Files.write(file, java.util.HexFormat.of().parseHex((hex + "3b").replace(" ", "")));
  }
}
