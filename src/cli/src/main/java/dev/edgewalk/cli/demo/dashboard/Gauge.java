package dev.edgewalk.cli.demo.dashboard;

import dev.edgewalk.draw.Canvas;
import dev.edgewalk.geom.Stroke;
import dev.edgewalk.math.Fixed;

/** An arc that fills with a figure. */
final class Gauge implements Widget {
  private final Metric metric;
  private final int centerX;
  private final int centerY;
  private final int radius;
  private final int start;
  private final int sweep;
  private final Stroke stroke;

  /** Takes the square that the whole circle would just fill, and whole degrees. */
  Gauge(Metric metric, Box square, int thickness, int start, int sweep) {
    this.metric = metric;
    this.start = Fixed.of(start);
    this.sweep = Fixed.of(sweep);
    centerX = Fixed.of(square.x() + square.right()) / 2;
    centerY = Fixed.of(square.y() + square.bottom()) / 2;
    radius = Fixed.of(Math.max(1, square.width() - thickness)) / 2;
    stroke = Stroke.of(thickness).withCap(Stroke.Cap.ROUND);
  }

  void drawTrack(Canvas canvas) {
    canvas.strokeArcFx(centerX, centerY, radius, start, sweep, stroke, Theme.TRACK);
  }

  @Override
  public void draw(Canvas canvas, History history) {
    if (history.get(metric, 0) != Metric.UNKNOWN) {
      int filled = Fixed.mul(sweep, history.movingShareFx(metric));
      canvas.strokeArcFx(centerX, centerY, radius, start, filled, stroke, metric.color);
    }
  }
}
