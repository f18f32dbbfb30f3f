package dev.edgewalk.cli.demo.flight;

import dev.edgewalk.math.Fixed;

/** The closed course of the flight, by the angle around its centre in 16.16 degrees. */
public final class Route {
  private Route() {}

  /** East. */
  public static int x(int around) {
    return Fixed.mul(radius(around), Fixed.sin(around));
  }

  /** Height: low among the arches, with one climb for the view. */
  public static int y(int around) {
    int climb = Math.max(0, Fixed.cos(around - Fixed.of(230)));
    return Fixed.div(17, 10) + 8 * Fixed.mul(climb, Fixed.mul(climb, climb));
  }

  /** South. */
  public static int z(int around) {
    return Fixed.mul(radius(around), Fixed.cos(around));
  }

  /** The direction of travel, as a turn about y from +z. */
  public static int heading(int around) {
    int before = around - Fixed.ONE;
    int after = around + Fixed.ONE;
    return Fixed.atan2(x(after) - x(before), z(after) - z(before));
  }

  private static int radius(int around) {
    return Fixed.of(28) + 3 * Fixed.sin(3 * around);
  }
}
