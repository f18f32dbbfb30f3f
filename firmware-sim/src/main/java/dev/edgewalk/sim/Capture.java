package dev.edgewalk.sim;

import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.sim.emulator.Glass;

/** The glass as a frame that a test can compare. */
final class Capture {
  private Capture() {}

  /** Keeps the top 5, 6 and 5 bits of what the emulator rendered. */
  static Framebuffer of(int[] rgb, Glass glass) {
    Framebuffer frame = new Framebuffer(glass.uprightWidth(), glass.uprightHeight());
    for (int i = 0; i < rgb.length; i++) {
      frame.pixels()[i] = (short) Rgb565.fromRgb(rgb[i]);
    }
    return frame;
  }
}
