package dev.edgewalk.formats.image;

/** A width and a height in pixels. */
record Size(int width, int height) {
  long pixels() {
    return (long) width * height;
  }

  Size fittedTo(int boxWidth, int boxHeight) {
    return (long) width * boxHeight >= (long) height * boxWidth
        ? new Size(boxWidth, scale(height, boxWidth, width))
        : new Size(scale(width, boxHeight, height), boxHeight);
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }

  private static int scale(long value, int by, int over) {
    return (int) Math.max(1, (value * by + over / 2) / over);
  }
}
