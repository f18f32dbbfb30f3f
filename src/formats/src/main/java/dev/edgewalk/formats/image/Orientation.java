package dev.edgewalk.formats.image;

/** How stored pixels must be moved to stand upright, in the order of EXIF's values 1 to 8. */
enum Orientation {
  UPRIGHT(false, false, false),
  MIRRORED(false, true, false),
  HALF_TURN(false, true, true),
  FLIPPED(false, false, true),
  TRANSPOSED(true, false, false),
  TURN_RIGHT(true, true, false),
  TRANSVERSE(true, true, true),
  TURN_LEFT(true, false, true);

  private final boolean swapsAxes;
  private final boolean reversesX;
  private final boolean reversesY;

  Orientation(boolean swapsAxes, boolean reversesX, boolean reversesY) {
    this.swapsAxes = swapsAxes;
    this.reversesX = reversesX;
    this.reversesY = reversesY;
  }

  static Orientation ofExif(int value) {
    return value >= 1 && value <= 8 ? values()[value - 1] : UPRIGHT;
  }

  /** A stored size as it is upright, or the other way round. */
  Size turn(Size size) {
    return swapsAxes ? new Size(/* width= */ size.height(), /* height= */ size.width()) : size;
  }

  int uprightX(int x, int y, Size upright) {
    int along = swapsAxes ? y : x;
    return reversesX ? upright.width() - 1 - along : along;
  }

  int uprightY(int x, int y, Size upright) {
    int along = swapsAxes ? x : y;
    return reversesY ? upright.height() - 1 - along : along;
  }
}
