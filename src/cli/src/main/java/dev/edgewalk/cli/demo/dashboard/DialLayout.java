package dev.edgewalk.cli.demo.dashboard;

import dev.edgewalk.text.Align;

/** For round glass: two gauges along the rim, and the rest within them. */
final class DialLayout {
  private static final int SWEEP = 136;

  private DialLayout() {}

  /** Takes a third metric to show, which not every machine has the same of. */
  static void build(Face face, Box screen, Metric third) {
    int side = Math.min(screen.width(), screen.height());
    Box disc = screen.inset((screen.width() - side) / 2, (screen.height() - side) / 2);
    Box rim = disc.inset(side / 48, side / 48);
    int thickness = Math.max(3, side / 22);
    int small = side / 21;
    face.addGauge(new Gauge(Metric.CPU, rim, thickness, 180 - SWEEP / 2, SWEEP));
    face.addGauge(new Gauge(Metric.MEMORY, rim, thickness, SWEEP / 2, -SWEEP));
    face.addReadout(
        Metric.CLOCK, Metric.CLOCK.widest, disc.part(36, 5, 64, 15), side / 13, Align.CENTER);
    figure(face, Metric.CPU, disc.part(19, 20, 49, 40), small, side / 8);
    figure(face, Metric.MEMORY, disc.part(51, 20, 81, 40), small, side / 8);
    face.addChart(disc.part(16, 42, 84, 64));
    figure(face, Metric.RECEIVED, disc.part(20, 67, 49, 79), small, side / 16);
    figure(face, Metric.SENT, disc.part(51, 67, 80, 79), small, side / 16);
    figure(face, third, disc.part(38, 83, 62, 95), small, side / 16);
  }

  private static void figure(Face face, Metric metric, Box box, int labelSize, int size) {
    int split = 100 * labelSize / Math.max(1, labelSize + size);
    face.addLabel(metric.label, box.part(0, 0, 100, split), labelSize, Align.CENTER, metric.color);
    face.addReadout(metric, metric.widest, box.part(0, split, 100, 100), size, Align.CENTER);
  }
}
