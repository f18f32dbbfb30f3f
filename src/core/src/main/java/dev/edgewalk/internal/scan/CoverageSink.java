package dev.edgewalk.internal.scan;

/** Receives a shape's wholly covered pixels as spans, and the others with their coverage. */
public interface CoverageSink extends SpanSink {
  /** Takes {@code from <= x < to} of a row, each pixel with its unsigned coverage, 0 to 255. */
  void coverageRow(int y, int from, int to, byte[] coverage, int offset);
}
