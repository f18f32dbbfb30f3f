package dev.edgewalk.render3d;

import static dev.edgewalk.render3d.Point.fx;

import java.util.Random;

/**
 * A camera in doubles.
 *
 * @param field degrees in perspective, else the size of the view
 */
record Eye(Point at, Point target, boolean perspective, double field, double near, double far) {
  /** Points at {@code origin + distance * step}, with the distance along the line of sight. */
  record Ray(Point origin, Point step) {
    Point at(double distance) {
      return origin.plus(step.times(distance));
    }
  }

  /** Looks from somewhere within reach of the origin to somewhere near it. */
  static Eye random(Random random, double reach) {
    boolean perspective = random.nextInt(4) > 0;
    return new Eye(
        Point.random(random, reach),
        Point.random(random, 0.5),
        perspective,
        perspective ? random.nextInt(30, 110) : random.nextInt(2, 6),
        1.0 / (1 << random.nextInt(7)),
        random.nextInt(4) == 0 ? 4 : 1000);
  }

  Camera camera() {
    Camera camera = new Camera();
    camera.lookAtFx(
        fx(at.x()), fx(at.y()), fx(at.z()), fx(target.x()), fx(target.y()), fx(target.z()));
    return perspective
        ? camera.setPerspectiveFx(fx(field), fx(near), fx(far))
        : camera.setOrthographicFx(fx(field), fx(near), fx(far));
  }

  /** The ray through a place on a screen of this size. */
  Ray ray(double x, double y, int width, int height) {
    Point ahead = target.minus(at).unit();
    Point right = ahead.cross(new Point(0, 1, 0)).unit();
    double size = perspective ? 2 * Math.tan(Math.toRadians(field / 2)) : field;
    Point aside =
        right
            .times(x - width / 2.0)
            .plus(ahead.cross(right).times(y - height / 2.0))
            .times(size / Math.min(width, height));
    return perspective ? new Ray(at, ahead.plus(aside)) : new Ray(at.plus(aside), ahead);
  }
}
