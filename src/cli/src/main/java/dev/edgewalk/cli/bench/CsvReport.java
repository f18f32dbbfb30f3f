package dev.edgewalk.cli.bench;

import java.io.PrintWriter;

/** A report as CSV with a row per frame. No field holds a user's text, so none needs quotes. */
final class CsvReport {
  private CsvReport() {}

  static void write(Report report, PrintWriter out) {
    StringBuilder row = new StringBuilder("name,frame");
    for (Metric metric : Metric.values()) {
      row.append(',').append(metric.key);
    }
    out.println(row.append(",primitives,bytes_allocated,basis"));
    for (Result result : report.results()) {
      for (int frame = 0; frame < result.frames(); frame++) {
        row.setLength(0);
        row.append(result.name).append(',').append(frame + 1);
        for (Metric metric : Metric.values()) {
          row.append(',').append(result.get(metric, frame));
        }
        row.append(',').append(result.primitives[frame]);
        row.append(',').append(result.allocated[frame]);
        out.println(row.append(',').append(report.basis()));
      }
    }
  }
}
