package dev.edgewalk.sim.testing;

import dev.edgewalk.raster.Rgb565;

/** Where two frames differ, in words and as a picture. */
final class Difference {
  private static final int SMALLEST_PANE = 160;
  private static final int MARGIN = 4;
  private static final int BACKDROP = 0x8410;
  private static final int FADED = 64;

  private final Screen expected;
  private final Screen actual;
  private final int width;
  private final int height;

  Difference(Screen expected, Screen actual) {
    this.expected = expected;
    this.actual = actual;
    this.width = Math.max(expected.width, actual.width);
    this.height = Math.max(expected.height, actual.height);
  }

  boolean exists() {
    return !summary().isEmpty();
  }

  /** What differs, or nothing if the frames match. */
  String summary() {
    if (expected.width != actual.width || expected.height != actual.height) {
      return "it is %dx%d, not %dx%d"
          .formatted(actual.width, actual.height, expected.width, expected.height);
    }
    int count = 0;
    int first = 0;
    for (int i = width * height - 1; i >= 0; i--) {
      if (differsAt(i % width, i / width)) {
        count++;
        first = i;
      }
    }
    int x = first % width;
    int y = first / width;
    return count == 0
        ? ""
        : "%d of %d pixels, first at (%d, %d), which is 0x%04X, not 0x%04X"
            .formatted(count, width * height, x, y, actual.color(x, y), expected.color(x, y));
  }

  /** Three panes, enlarged if small: expected, actual, and the differences in red. */
  Screen picture() {
    int zoom = Math.max(1, SMALLEST_PANE / Math.max(width, height));
    int pitch = width * zoom + MARGIN;
    return new Screen(
        3 * pitch - MARGIN,
        height * zoom,
        (x, y) ->
            x % pitch < width * zoom ? pane(x / pitch, x % pitch / zoom, y / zoom) : BACKDROP);
  }

  private int pane(int index, int x, int y) {
    if (index == 2) {
      return differsAt(x, y) ? Rgb565.RED : Rgb565.blend(Rgb565.BLACK, actual.color(x, y), FADED);
    }
    Screen screen = index == 0 ? expected : actual;
    return screen.contains(x, y) ? screen.color(x, y) : BACKDROP;
  }

  private boolean differsAt(int x, int y) {
    return !expected.contains(x, y)
        || !actual.contains(x, y)
        || (expected.color(x, y) != Screen.GAP && expected.color(x, y) != actual.color(x, y));
  }
}
