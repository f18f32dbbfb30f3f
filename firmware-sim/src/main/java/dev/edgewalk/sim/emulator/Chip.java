package dev.edgewalk.sim.emulator;

import dev.edgewalk.EdgewalkException;
import dev.edgewalk.internal.io.Wording;
import java.util.Arrays;
import java.util.Locale;

/** The controllers that can be emulated. */
public enum Chip {
  /** Sitronix ST7789, with its V, V2 and VW variants. */
  ST7789(240, 320),
  /** Sitronix ST7735R and ST7735S. */
  ST7735(132, 162),
  /** Ilitek ILI9341. */
  ILI9341(240, 320),
  /** Ilitek ILI9488. */
  ILI9488(320, 480),
  /** Sitronix ST7796. */
  ST7796(320, 480),
  /** GalaxyCore GC9A01. */
  GC9A01(240, 240);

  private final int memoryWidth;
  private final int memoryHeight;

  Chip(int memoryWidth, int memoryHeight) {
    this.memoryWidth = memoryWidth;
    this.memoryHeight = memoryHeight;
  }

  /**
   * Finds a controller by its part number in either case, with or without a suffix such as VW.
   *
   * @throws EdgewalkException if there is none
   */
  public static Chip named(String name) {
    for (Chip chip : values()) {
      if (name.toUpperCase(Locale.ROOT).startsWith(chip.name())) {
        return chip;
      }
    }
    throw new EdgewalkException(
        "unknown controller "
            + Wording.quote(name)
            + "; "
            + Wording.suggest(name, Arrays.stream(values()).map(Chip::name).toList()));
  }

  /** The columns of its memory as it is usually built. */
  public int memoryWidth() {
    return memoryWidth;
  }

  /** The rows of its memory as it is usually built. */
  public int memoryHeight() {
    return memoryHeight;
  }

  boolean takesDepth(int bits) {
    return switch (bits) {
      case 3 -> this == ILI9488;
      case 12 -> this == ST7789 || this == ST7735 || this == GC9A01;
      case 16 -> this != ILI9488;
      default -> bits == 18;
    };
  }
}
