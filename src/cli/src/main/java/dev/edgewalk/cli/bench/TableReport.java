package dev.edgewalk.cli.bench;

import java.io.PrintWriter;
import java.util.Locale;

/** A report as two tables for people. */
final class TableReport {
  private static final String TIMES = "%-15s %21s %21s %23s %9s  %s%n";
  private static final String COUNTS = "%-15s %13s %14s %11s %10s %16s%n";

  private TableReport() {}

  static void write(Report report, PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "%s, %dx%d, SPI at %.4g MHz; %d frames each.%n",
        report.board(),
        report.width(),
        report.height(),
        report.cost().clockHz() / 1e6,
        report.results().get(0).frames());
    out.println(
        "Draw and plan are measured on this machine; transfer and frames per second are "
            + report.basis()
            + ".");
    out.println();
    String percentiles = "p50    p99    max";
    out.printf(TIMES, "", "draw, ms", "plan, ms", "transfer, ms", "fps", "bottleneck");
    out.println(
        TIMES
            .formatted("", percentiles, percentiles, "p50     p99     max", report.basis(), "")
            .stripTrailing());
    for (Result result : report.results()) {
      out.printf(
          TIMES,
          result.name,
          times(result, Metric.DRAW, "%7.3f"),
          times(result, Metric.PLAN, "%7.3f"),
          times(result, Metric.TRANSFER, "%8.2f").substring(1),
          number("%.1f", result.framesPerSecond()),
          result.bottleneck());
    }
    out.println();
    out.printf(COUNTS, "", "primitives/s", "pixels/s", "bytes", "windows", "bytes allocated");
    out.printf(COUNTS, "", "of drawing", "sent", "per frame", "per frame", "per frame");
    for (Result result : report.results()) {
      out.printf(
          COUNTS,
          result.name,
          number("%,.0f", result.primitivesPerSecond()),
          number("%,.0f", result.pixelsPerSecond()),
          number("%,.0f", result.mean(Metric.BYTES)),
          number("%.1f", result.mean(Metric.WINDOWS)),
          number("%,.0f", result.meanAllocated()));
    }
    if (!report.modeled()) {
      out.println();
      out.println("Put these measured costs into a profile file, and the planner will use them:");
      out.println("write-cost = " + number("%.2fus", report.cost().writeNanos() / 1e3));
      out.println("toggle-cost = " + number("%.2fus", report.cost().toggleNanos() / 1e3));
    }
  }

  private static String times(Result result, Metric metric, String format) {
    return number(format, result.percentile(metric, 50) / 1e6)
        + number(format, result.percentile(metric, 99) / 1e6)
        + number(format, result.percentile(metric, 100) / 1e6);
  }

  private static String number(String format, double value) {
    return String.format(Locale.ROOT, format, value);
  }
}
