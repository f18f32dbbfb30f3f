package dev.edgewalk.draw;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RectangleTest {
  @Property(seed = "6", tries = 500)
  void filledAndOutlinedRectanglesCoverTheirPixels(@ForAll long seed, @ForAll boolean outline) {
    Trial trial = new Trial(seed);
    int[] r = trial.corners(2, false);
    trial.check(
        Arrays.toString(r),
        color -> {
          if (outline) {
            trial.canvas.drawRect(r[0], r[1], r[2], r[3], color);
          } else {
            trial.canvas.fillRect(r[0], r[1], r[2], r[3], color);
          }
        },
        (x, y) -> isWithin(r, 0, x, y) && !(outline && isWithin(r, 1, x, y)));
  }

  @Property(seed = "7", tries = 200)
  void aPointPaintsOnePixel(@ForAll long seed) {
    Trial trial = new Trial(seed);
    int[] p = trial.corners(2, false);
    trial.check(
        Arrays.toString(p),
        color -> trial.canvas.drawPixel(p[0], p[1], color),
        (x, y) -> x == p[0] && y == p[1]);
  }

  @Property(seed = "8", tries = 100)
  void clearFillsTheClip(@ForAll long seed) {
    Trial trial = new Trial(seed);
    trial.check("clear", trial.canvas::clear, (x, y) -> true);
  }

  private static boolean isWithin(int[] r, long inset, int x, int y) {
    return x >= r[0] + inset
        && y >= r[1] + inset
        && x < r[0] - inset + r[2]
        && y < r[1] - inset + r[3];
  }
}
