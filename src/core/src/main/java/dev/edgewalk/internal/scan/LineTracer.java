package dev.edgewalk.internal.scan;

/** Names a line's visible pixels one by one, for a caller that paints them in its own way. */
public final class LineTracer {
  private final LineRun run = new LineRun();

  /** Gives the sink each of Bresenham's pixels that is inside the clip. */
  public void trace(ClipRect clip, int x0, int y0, int x1, int y1, SpanSink sink) {
    if (!run.set(clip, x0, y0, x1, y1)) {
      return;
    }
    for (int i = 0; i < run.count; i++) {
      long steps = (run.remainder + 2 * run.minor * i) / Math.max(1, 2 * run.major);
      int minorAt = run.minorAt + run.minorSign * (int) steps;
      int x = run.xIsMajor ? run.majorAt + i : minorAt;
      sink.span(run.xIsMajor ? minorAt : run.majorAt + i, x, x + 1);
    }
  }
}
