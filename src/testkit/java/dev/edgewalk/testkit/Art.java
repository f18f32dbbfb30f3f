package dev.edgewalk.testkit;

import dev.edgewalk.raster.Framebuffer;

/** A framebuffer as ASCII art, so that a failed comparison shows the shape. */
public final class Art {
  private Art() {}

  /** One line per row: . black, # white, R G B the full primaries, + anything else. */
  public static String of(Framebuffer frame) {
    StringBuilder art = new StringBuilder();
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        art.append(
            switch (frame.pixel(x, y)) {
              case 0 -> '.';
              case 0xFFFF -> '#';
              case 0xF800 -> 'R';
              case 0x07E0 -> 'G';
              case 0x001F -> 'B';
              default -> '+';
            });
      }
      art.append('\n');
    }
    return art.toString();
  }
}
