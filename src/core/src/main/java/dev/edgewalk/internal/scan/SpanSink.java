package dev.edgewalk.internal.scan;

/** Receives the runs of pixels that a shape covers. */
@FunctionalInterface
public interface SpanSink {
  /** Takes the pixels {@code from <= x < to} of row {@code y}: never empty, inside the clip. */
  void span(int y, int from, int to);
}
