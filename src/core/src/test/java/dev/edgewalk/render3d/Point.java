package dev.edgewalk.render3d;

import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Rgb565;
import java.util.Random;

/** A point, direction or colour in doubles. */
record Point(double x, double y, double z) {
  static final Point ZERO = new Point(0, 0, 0);

  static int fx(double value) {
    return (int) Math.round(value * Fixed.ONE);
  }

  static Point ofFx(int x, int y, int z) {
    return new Point(x, y, z).times(1.0 / Fixed.ONE);
  }

  static Point of(Mesh mesh, int vertex) {
    return ofFx(mesh.xFx(vertex), mesh.yFx(vertex), mesh.zFx(vertex));
  }

  /** Channels from 0 to 255. */
  static Point ofColor(int color) {
    return new Point(Rgb565.red(color), Rgb565.green(color), Rgb565.blue(color));
  }

  /** A point of the 16.16 grid within a cube around the origin. */
  static Point random(Random random, double reach) {
    int limit = fx(reach);
    return ofFx(
        random.nextInt(-limit, limit),
        random.nextInt(-limit, limit),
        random.nextInt(-limit, limit));
  }

  int addTo(Mesh mesh) {
    return mesh.addVertexFx(fx(x), fx(y), fx(z));
  }

  double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  Point plus(Point other) {
    return new Point(x + other.x, y + other.y, z + other.z);
  }

  Point minus(Point other) {
    return plus(other.times(-1));
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor, z * factor);
  }

  Point times(Point factors) {
    return new Point(x * factors.x, y * factors.y, z * factors.z);
  }

  double dot(Point other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Point cross(Point b) {
    return new Point(y * b.z - z * b.y, z * b.x - x * b.z, x * b.y - y * b.x);
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  Point unit() {
    return times(1 / length());
  }

  /** Turns counterclockwise about a unit axis. */
  Point turned(Point axis, double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    return times(cos)
        .plus(axis.cross(this).times(Math.sin(Math.toRadians(degrees))))
        .plus(axis.times(axis.dot(this) * (1 - cos)));
  }
}
