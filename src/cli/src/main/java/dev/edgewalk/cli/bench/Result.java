package dev.edgewalk.cli.bench;

import dev.edgewalk.board.FrameLog;
import java.util.Arrays;

/** The figures of each frame of one workload, and what follows from them. */
final class Result {
  private static final double NANOS_PER_SECOND = 1e9;

  final String name;
  final long[] primitives;

  /** Bytes, on the drawing thread. */
  final long[] allocated;

  private final FrameLog log;
  private final long wallNanos;

  Result(String name, FrameLog log, long[] primitives, long[] allocated, long wallNanos) {
    this.name = name;
    this.log = log;
    this.primitives = primitives;
    this.allocated = allocated;
    this.wallNanos = wallNanos;
  }

  int frames() {
    return log.size();
  }

  long get(Metric metric, int frame) {
    return log.get(metric.figure, frame);
  }

  long percentile(Metric metric, int percent) {
    return log.percentile(metric.figure, percent);
  }

  double mean(Metric metric) {
    return (double) total(metric) / frames();
  }

  double meanAllocated() {
    return (double) Arrays.stream(allocated).sum() / frames();
  }

  /** By the clock on an LCD, and from the model elsewhere. */
  double framesPerSecond() {
    return log.isModeled() ? log.framesPerSecond() : frames() * NANOS_PER_SECOND / wallNanos;
  }

  /** Per second of drawing time. */
  double primitivesPerSecond() {
    return Arrays.stream(primitives).sum() * NANOS_PER_SECOND / Math.max(1, total(Metric.DRAW));
  }

  /** The pixels that reach the panel at the frame rate. */
  double pixelsPerSecond() {
    return mean(Metric.PIXELS) * framesPerSecond();
  }

  /** "bus", "draw" or "plan". */
  String bottleneck() {
    if (log.isBusBound()) {
      return "bus";
    }
    return total(Metric.DRAW) >= total(Metric.PLAN) ? "draw" : "plan";
  }

  private long total(Metric metric) {
    return log.total(metric.figure);
  }
}
