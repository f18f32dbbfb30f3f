package dev.edgewalk.cli.demo.dashboard;

import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.cli.style.Sheet;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.text.Align;
import dev.edgewalk.text.Font;
import java.util.ArrayList;
import java.util.List;

/** The dashboard's picture: a backdrop that is drawn once, and the widgets on it. */
final class Face {
  private final Theme theme;
  private final Sheet backdrop;
  private final Canvas paper;
  private final List<Widget> widgets = new ArrayList<>();

  Face(Stage stage, Theme theme) {
    this.theme = theme;
    backdrop = new Sheet(stage);
    paper = backdrop.canvas();
    paper.clear(Theme.BACKGROUND);
    paper.setAntialias(true);
  }

  void addCard(Box box, int radius) {
    paper.fillRoundRect(box.x(), box.y(), box.width(), box.height(), radius, Theme.CARD);
  }

  /** Adds a line of text, at most as high as its box. What is too wide at any size is cut off. */
  void addLabel(String text, Box box, int size, Align align, int color) {
    Font font = theme.font(size, text, box.width());
    paper.save();
    paper.clipRect(box.x(), 0, box.width(), paper.height());
    paper.setFont(font);
    Align side = font.width(text) > box.width() ? Align.LEFT : align;
    paper.drawText(text, anchor(box, side), Theme.topToCenter(font, box), side, color);
    paper.restore();
  }

  /** Adds a figure in a font that {@code widest} fits the box in. */
  void addReadout(Metric metric, String widest, Box box, int size, Align align) {
    Font font = theme.font(size, widest, box.width());
    widgets.add(new Readout(metric, font, anchor(box, align), Theme.topToCenter(font, box), align));
  }

  void addGauge(Gauge gauge) {
    gauge.drawTrack(paper);
    widgets.add(gauge);
  }

  void addChart(Box box) {
    Chart chart = new Chart(box);
    chart.drawGrid(paper);
    widgets.add(chart);
  }

  int widgetCount() {
    return widgets.size();
  }

  void draw(Canvas canvas, History history) {
    backdrop.copyTo(canvas);
    for (int i = 0; i < widgets.size(); i++) {
      widgets.get(i).draw(canvas, history);
    }
  }

  private static int anchor(Box box, Align align) {
    return align == Align.LEFT ? box.x() : align == Align.CENTER ? box.centerX() : box.right();
  }
}
