package dev.edgewalk.render3d;

import static dev.edgewalk.render3d.Point.fx;

import java.util.Random;

/** A scale, turns about z, y and x in degrees, and a move: in doubles, and as a matrix. */
record Pose(Point scale, Point turns, Point move) {
  static final Pose NONE = new Pose(new Point(1, 1, 1), Point.ZERO, Point.ZERO);

  /** Every third is uneven, and half of those mirror. */
  static Pose random(Random random) {
    Point scale = new Point(1, 1, 1).times(random.nextInt(4, 16) / 8.0);
    if (random.nextInt(3) == 0) {
      scale = scale.times(new Point(random.nextBoolean() ? -1 : 1, 0.5, 1.5));
    }
    return new Pose(scale, Point.random(random, 180), Point.random(random, 0.5));
  }

  Matrix matrix() {
    return new Matrix()
        .translateFx(fx(move.x()), fx(move.y()), fx(move.z()))
        .rotateXFx(fx(turns.x()))
        .rotateYFx(fx(turns.y()))
        .rotateZFx(fx(turns.z()))
        .scaleFx(fx(scale.x()), fx(scale.y()), fx(scale.z()));
  }

  Point place(Point point) {
    return turn(point.times(scale)).plus(move);
  }

  Point placeNormal(Point normal) {
    return turn(normal.times(new Point(1 / scale.x(), 1 / scale.y(), 1 / scale.z()))).unit();
  }

  private Point turn(Point point) {
    return point
        .turned(new Point(0, 0, 1), turns.z())
        .turned(new Point(0, 1, 0), turns.y())
        .turned(new Point(1, 0, 0), turns.x());
  }
}
