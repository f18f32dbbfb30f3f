package dev.edgewalk.cli.style;

import dev.edgewalk.geom.Outline;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.text.Glyph;

/**
 * Writes one square glyph with a round pen. Positions run from 0 to 100, rightward and downward.
 * Every mark winds clockwise, so overlapping marks join under the non-zero rule.
 */
final class Pen {
  private static final double ADVANCE = 0.94;
  private static final double LEFT = 0.04;
  private static final double WIDTH = 0.86;
  private static final double TOP = -0.78;
  private static final double HEIGHT = 0.86;
  private static final int CURVE_STEPS = 8;
  private static final int HALF_TURN = Fixed.of(180);

  private final Outline outline = new Outline();
  private final int em;
  private final double radius;

  Pen(int em) {
    this.em = em;
    radius = Math.max(0.5, em * 0.045);
  }

  /** A straight stroke. Its ends move to where a level stroke has a sharp edge. */
  void line(double x0, double y0, double x1, double y1) {
    capsule(x(x0), sharp(y(y0)), x(x1), sharp(y(y1)));
  }

  /** A quadratic curve. */
  void curve(double x0, double y0, double x1, double y1, double x2, double y2) {
    double x = x(x0);
    double y = sharp(y(y0));
    for (int step = 1; step <= CURVE_STEPS; step++) {
      double t = (double) step / CURVE_STEPS;
      double nextX = x((1 - t) * (1 - t) * x0 + 2 * t * (1 - t) * x1 + t * t * x2);
      double nextY = y((1 - t) * (1 - t) * y0 + 2 * t * (1 - t) * y1 + t * t * y2);
      capsule(x, y, nextX, nextY);
      x = nextX;
      y = nextY;
    }
  }

  /** An ellipse within two corners. */
  void ring(double x0, double y0, double x1, double y1) {
    int centerX = fixed(x((x0 + x1) / 2));
    int centerY = fixed((sharp(y(y0)) + sharp(y(y1))) / 2);
    int across = fixed((x(x1) - x(x0)) / 2);
    int down = fixed((sharp(y(y1)) - sharp(y(y0))) / 2);
    int r = fixed(radius);
    outline.addEllipseFx(centerX, centerY, across + r, down + r);
    outline.arcFx(centerX, centerY, across - r, down - r, 0, -2 * HALF_TURN).close();
  }

  Glyph finish() {
    return Glyph.ofOutlineFx(outline, fixed(ADVANCE * em));
  }

  private void capsule(double x0, double y0, double x1, double y1) {
    int r = fixed(radius);
    int left = Fixed.atan2(fixed(y1 - y0), fixed(x1 - x0)) - HALF_TURN / 2;
    outline.arcFx(fixed(x1), fixed(y1), r, r, left, HALF_TURN);
    outline.arcFx(fixed(x0), fixed(y0), r, r, left + HALF_TURN, HALF_TURN).close();
  }

  private double x(double position) {
    return (LEFT + WIDTH * position / 100) * em;
  }

  private double y(double position) {
    return (TOP + HEIGHT * position / 100) * em;
  }

  private double sharp(double y) {
    return Math.rint(y - radius) + radius;
  }

  private static int fixed(double pixels) {
    return (int) Math.round(pixels * Fixed.ONE);
  }
}
