package dev.edgewalk.sim.internal.link;

import dev.edgewalk.sim.emulator.Glass;

/** The upright glass at one moment, with the windows that its frame was sent in. */
public final class Picture {
  private static final int MAX_WINDOWS = 2048;

  /** Rows of {@code 0xRRGGBB}. */
  public final int[] rgb;

  /** Four numbers for each window: x, y, width and height. */
  public final int[] windows = new int[4 * MAX_WINDOWS];

  /** How many windows there are. */
  public int windowCount;

  /** Makes a black picture. */
  public Picture(Glass glass) {
    rgb = new int[glass.width() * glass.height()];
  }

  void addWindow(int x, int y, int width, int height) {
    if (windowCount < MAX_WINDOWS) {
      int at = 4 * windowCount++;
      windows[at] = x;
      windows[at + 1] = y;
      windows[at + 2] = width;
      windows[at + 3] = height;
    }
  }

  void copyPixelsFrom(Picture other) {
    System.arraycopy(other.rgb, 0, rgb, 0, rgb.length);
  }

  void copyWindowsFrom(Picture other) {
    windowCount = other.windowCount;
    System.arraycopy(other.windows, 0, windows, 0, 4 * windowCount);
  }
}
