package dev.edgewalk.internal.scan;

/** Receives a shape's wholly covered pixels as spans, and the others with their coverage. */
public interface CoverageSink extends SpanSink {
  /** Takes {@code from <= x < to} of a row, each pixel with its unsigned coverage, 0 to 255. */
  void coverageRow(int y, int from, int to, byte[] coverage, int offset);

  /**
   * Takes single pixels, each with its unsigned coverage.
   *
   * @param offsets ascending: how many pixels each lies past the start of row {@code top}
   * @param width the framebuffer's
   */
  default void scattered(int top, int width, int[] offsets, byte[] coverage, int count) {
    for (int first = 0, end = 0, y = top, rowStart = 0; first < count; first = end) {
      for (; offsets[first] >= rowStart + width; rowStart += width) {
        y++;
      }
      int from = offsets[first] - rowStart;
      int to = from;
      for (; end < count && to < width && offsets[end] == rowStart + to; end++) {
        to++;
      }
      coverageRow(y, from, to, coverage, first);
    }
  }
}
