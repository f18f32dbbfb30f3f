package dev.edgewalk.render3d;

import dev.edgewalk.draw.Canvas;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;
import java.util.List;
import java.util.Random;

/** Meshes and views that several tests share. */
final class Samples {
  private Samples() {}

  /** Unrelated triangles around the origin, from a pixel or two to far more than the view. */
  static Mesh soup(Random random, int count) {
    Mesh mesh = new Mesh();
    for (int i = 0; i < count; i++) {
      Point center = Point.random(random, 1.5);
      double size = i == 0 && random.nextBoolean() ? 40 : 2.0 / (1 << random.nextInt(5));
      for (int corner = 0; corner < 3; corner++) {
        mesh.setColor(random.nextInt(1 << 16));
        int vertex = center.plus(Point.random(random, size)).addTo(mesh);
        mesh.setNormal(vertex, random.nextInt(), random.nextInt(), random.nextInt());
      }
      mesh.addTriangle(3 * i, 3 * i + 1, 3 * i + 2);
    }
    return mesh;
  }

  static <T> T oneOf(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A mesh of these x, y and z, joined in order. */
  static Mesh of(Primitive primitive, int color, double... positions) {
    Mesh mesh = new Mesh();
    mesh.setColor(color);
    int[] vertices = new int[positions.length / 3];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] =
          new Point(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]).addTo(mesh);
    }
    mesh.add(primitive, vertices);
    return mesh;
  }

  /** An unlit renderer that has begun a view with one unit to a pixel, and 0 at the lower left. */
  static Renderer headOn(Canvas canvas) {
    int x = Fixed.of(canvas.width()) / 2;
    int y = Fixed.of(canvas.height()) / 2;
    Renderer renderer = new Renderer();
    renderer.setShading(Shading.UNLIT);
    renderer.begin(
        canvas,
        new Camera()
            .lookAtFx(x, y, Fixed.of(10), x, y, 0)
            .setOrthographicFx(2 * Math.min(x, y), Fixed.ONE, Fixed.of(20)));
    return renderer;
  }

  static Framebuffer draw(Renderer renderer, Mesh mesh, Pose pose, Eye eye, int width, int height) {
    Canvas canvas = new Canvas(new Framebuffer(width, height));
    renderer.begin(canvas, eye.camera());
    renderer.draw(mesh, pose.matrix());
    return canvas.framebuffer();
  }
}
