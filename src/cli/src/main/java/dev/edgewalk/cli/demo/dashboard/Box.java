package dev.edgewalk.cli.demo.dashboard;

/** A rectangle of pixels to lay things out in. */
record Box(int x, int y, int width, int height) {
  int right() {
    return x + width;
  }

  int bottom() {
    return y + height;
  }

  int centerX() {
    return x + width / 2;
  }

  Box inset(int across, int down) {
    return new Box(x + across, y + down, width - 2 * across, height - 2 * down);
  }

  /** The part between two hundredths of the width and two of the height. */
  Box part(int left, int top, int right, int bottom) {
    return new Box(
        x + width * left / 100,
        y + height * top / 100,
        width * right / 100 - width * left / 100,
        height * bottom / 100 - height * top / 100);
  }

  /** One of {@code count} equal columns with gaps between them. */
  Box column(int index, int count, int gap) {
    int left = (width + gap) * index / count;
    return new Box(x + left, y, (width + gap) * (index + 1) / count - gap - left, height);
  }

  /** One of {@code count} equal rows with gaps between them. */
  Box row(int index, int count, int gap) {
    int top = (height + gap) * index / count;
    return new Box(x, y + top, width, (height + gap) * (index + 1) / count - gap - top);
  }
}
