package dev.edgewalk.cli.demo.dashboard;

import dev.edgewalk.draw.Canvas;
import dev.edgewalk.draw.Gradient;
import dev.edgewalk.geom.FillRule;
import dev.edgewalk.geom.Outline;
import dev.edgewalk.geom.Stroke;
import dev.edgewalk.math.Fixed;

/** The recent past: the processor as a shaded line, and memory as a plain one. */
final class Chart implements Widget {
  private static final int LEAST_STEP = 3;
  private static final int GRID_ROWS = 4;

  private final Box box;
  private final int steps;
  private final Stroke stroke;
  private final Gradient shade;
  private final Outline line = new Outline();

  Chart(Box box) {
    this.box = box;
    steps = Math.max(1, Math.min(History.LENGTH - 1, box.width() / LEAST_STEP));
    stroke =
        Stroke.ofFx(box.width() < 160 || box.height() < 32 ? Fixed.ONE * 5 / 4 : Fixed.of(2))
            .withJoin(Stroke.Join.ROUND)
            .withCap(Stroke.Cap.ROUND);
    shade =
        Gradient.linear(0, box.y(), 0, box.bottom(), Metric.CPU.color, Metric.CPU.color)
            .withOpacity(170, 15);
  }

  void drawGrid(Canvas canvas) {
    int rows = box.height() < 40 ? GRID_ROWS / 2 : GRID_ROWS;
    for (int row = 0; row <= rows; row++) {
      int y = box.y() + (box.height() - 1) * row / rows;
      for (int x = box.x(); x < box.right(); x += 3) {
        canvas.drawPixel(x, y, Theme.TRACK);
      }
    }
  }

  @Override
  public void draw(Canvas canvas, History history) {
    int oldest = trace(Metric.CPU, history);
    if (oldest > 0) {
      line.lineToFx(xFx(oldest), Fixed.of(box.bottom())).lineToFx(xFx(0), Fixed.of(box.bottom()));
      canvas.fillOutline(line, FillRule.NON_ZERO, shade);
    }
    trace(Metric.MEMORY, history);
    canvas.strokeOutline(line, stroke, Metric.MEMORY.color);
    trace(Metric.CPU, history);
    canvas.strokeOutline(line, stroke, Metric.CPU.color);
  }

  /** Makes a metric's line from right to left, and gives the age of its last point. */
  private int trace(Metric metric, History history) {
    line.clear();
    int oldest = 0;
    for (int age = 0; age <= steps; age++) {
      if (history.get(metric, age) != Metric.UNKNOWN) {
        int y = Fixed.of(box.bottom() - 1) - history.shareFx(metric, age) * (box.height() - 2);
        line.lineToFx(xFx(age), y);
        oldest = age;
      }
    }
    return oldest;
  }

  private int xFx(int age) {
    return Fixed.of(box.right()) - (int) ((long) Fixed.of(box.width()) * age / steps);
  }
}
