package dev.edgewalk.cli.demo.dashboard;

import dev.edgewalk.text.Align;
import java.util.List;

/** For rectangular glass: a title, gauges, a chart, and as many tiles as there is room for. */
final class CardLayout {
  private static final int GAUGE_START = 135;
  private static final int GAUGE_SWEEP = 270;
  private static final int LEAST_GAUGE = 50;
  private static final int LEAST_CHART = 10;
  private static final int THREE_GAUGES_FROM = 150;

  private final Face face;
  private final int gap;
  private final int small;

  private CardLayout(Face face, Box screen) {
    this.face = face;
    int side = Math.min(screen.width(), screen.height());
    gap = Math.max(2, side / 44);
    small = Math.max(8, side / 23);
  }

  /** Takes the third gauge's metric, which not every machine has the same of. */
  static void build(Face face, Box screen, String title, Metric third) {
    new CardLayout(face, screen).arrange(screen, title, third);
  }

  private void arrange(Box screen, String title, Metric third) {
    Box all = screen.inset(gap, gap);
    List<Metric> gauges =
        List.of(Metric.CPU, Metric.MEMORY, third)
            .subList(0, screen.width() < THREE_GAUGES_FROM ? 2 : 3);
    int headerHeight = small * 3 / 2 + 1;
    header(new Box(all.x(), all.y(), all.width(), headerHeight).inset(gap / 2, 0), title);
    int top = all.y() + headerHeight + gap;
    int room = all.bottom() - top;

    int gaugeHeight =
        Math.min(all.width() / gauges.size() - gap, Math.max(LEAST_GAUGE, room * 42 / 100));
    Box gaugeRow = new Box(all.x(), top, all.width(), gaugeHeight);
    for (int i = 0; i < gauges.size(); i++) {
      gauge(gaugeRow.column(i, gauges.size(), gap), gauges.get(i));
    }

    int tileHeight = small * 3 + gap;
    int left = room - gaugeHeight - gap;
    int tileRows =
        Math.min(
            screen.height() > screen.width() ? 2 : 1,
            Math.max(0, left * 3 / 5) / (tileHeight + gap));
    int tilesHeight = tileRows * (tileHeight + gap);
    Box chart = new Box(all.x(), gaugeRow.bottom() + gap, all.width(), left - tilesHeight);
    if (chart.height() >= LEAST_CHART) {
      face.addCard(chart, gap + 2);
      face.addChart(chart.inset(gap + 2, gap + 1));
    }

    int columns = screen.width() / (small * 7) >= 4 && tileRows == 1 ? 4 : gauges.size();
    List<Metric> tiles = tileMetrics(tileRows * columns, gauges, third);
    Box tileArea = new Box(all.x(), chart.bottom() + gap, all.width(), tilesHeight - gap);
    for (int i = 0; i < tiles.size(); i++) {
      Box row = tileArea.row(i / columns, tileRows, gap);
      int inRow = Math.min(columns, tiles.size() - i / columns * columns);
      tile(row.column(i % columns, inRow, gap), tiles.get(i), all.column(0, columns, gap).width());
    }
  }

  private static List<Metric> tileMetrics(int most, List<Metric> gauges, Metric third) {
    return List.of(Metric.RECEIVED, Metric.SENT, third, Metric.LOAD, Metric.UPTIME, Metric.DISK)
        .stream()
        .distinct()
        .filter(metric -> !gauges.contains(metric))
        .limit(most)
        .toList();
  }

  private void header(Box box, String title) {
    int size = small * 4 / 3;
    face.addLabel(title, box.part(0, 0, 68, 100), size, Align.LEFT, Theme.MUTED);
    face.addReadout(
        Metric.CLOCK, Metric.CLOCK.widest, box.part(70, 0, 100, 100), size, Align.RIGHT);
  }

  private void gauge(Box card, Metric metric) {
    face.addCard(card, gap + 2);
    int side = Math.min(card.width(), card.height()) - 2 * gap;
    Box square =
        new Box(card.centerX() - side / 2, card.y() + (card.height() - side) / 2, side, side);
    int thickness = Math.max(3, side / 10);
    face.addGauge(new Gauge(metric, square, thickness, GAUGE_START, GAUGE_SWEEP));
    face.addReadout(
        metric, metric.widest, square.inset(thickness * 3 / 2, 0), side * 3 / 10, Align.CENTER);
    Box foot = new Box(card.x(), square.bottom() - small, card.width(), small);
    face.addLabel(metric.label, foot, small, Align.CENTER, metric.color);
  }

  /** Fonts are chosen for the narrowest tile and the widest figure, so that all tiles match. */
  private void tile(Box card, Metric metric, int narrowest) {
    face.addCard(card, gap + 2);
    Box inside = new Box(card.x(), card.y(), narrowest, card.height()).inset(gap + 1, gap / 2 + 1);
    face.addLabel(metric.label, inside.part(0, 0, 100, 44), small, Align.LEFT, metric.color);
    face.addReadout(
        metric, Metric.SENT.widest, inside.part(0, 44, 100, 100), small * 3 / 2, Align.LEFT);
  }
}
