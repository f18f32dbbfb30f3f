package dev.edgewalk.board.profile;

/** Where the Raspberry Pi's standard overlays put each SPI bus on the 40-pin header. */
final class SpiPins {
  static final int LAST_BUS = 6;

  // MOSI, clock, then the chip selects. Buses 2 to 6 need a Pi 4 or 5; SPI2 is as on the Pi 5.
  private static final int[][] PINS = {
    {10, 11, 8, 7},
    {20, 21, 18, 17, 16},
    {2, 3, 0, 24},
    {2, 3, 0, 24},
    {6, 7, 4, 25},
    {14, 15, 12, 26},
    {20, 21, 18, 27},
  };

  private SpiPins() {}

  static int mosi(int bus) {
    return PINS[bus][0];
  }

  static int clock(int bus) {
    return PINS[bus][1];
  }

  static int chipSelects(int bus) {
    return PINS[bus].length - 2;
  }

  static int chipSelect(int bus, int index) {
    return PINS[bus][2 + index];
  }
}
