package dev.edgewalk.board.profile;

/** The LCD controllers that Edgewalk drives. All share the MIPI DCS command set. */
public enum Controller {
  /** Sitronix ST7789, ST7789V and ST7789VW. */
  ST7789(240, 320, 12),
  /** Sitronix ST7735R and ST7735S. Some are strapped for less memory; the profile says so. */
  ST7735(132, 162, 12),
  /** Ilitek ILI9341. */
  ILI9341(240, 320, 16),
  /** Ilitek ILI9488, which takes only 18-bit pixels over SPI. */
  ILI9488(320, 480, 18),
  /** Sitronix ST7796S. */
  ST7796(320, 480, 16),
  /** GalaxyCore GC9A01, found behind round glass. */
  GC9A01(240, 240, 16);

  private final int memoryWidth;
  private final int memoryHeight;
  private final int leastDepth;

  Controller(int memoryWidth, int memoryHeight, int leastDepth) {
    this.memoryWidth = memoryWidth;
    this.memoryHeight = memoryHeight;
    this.leastDepth = leastDepth;
  }

  /** The most columns that its memory has. */
  public int memoryWidth() {
    return memoryWidth;
  }

  /** The most rows that its memory has. */
  public int memoryHeight() {
    return memoryHeight;
  }

  /** Whether it takes pixels of this many bits over SPI. */
  public boolean supportsDepth(int bits) {
    return bits >= leastDepth && (bits == 12 || bits == 16 || bits == 18);
  }

  /** The fewest bits per pixel that lose nothing of RGB565: 16, or 18 where there is no 16. */
  public int defaultDepth() {
    return Math.max(16, leastDepth);
  }
}
