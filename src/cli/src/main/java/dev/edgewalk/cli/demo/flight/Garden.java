package dev.edgewalk.cli.demo.flight;

import dev.edgewalk.math.Fixed;
import dev.edgewalk.render3d.Matrix;
import dev.edgewalk.render3d.Mesh;
import java.util.Random;

/** A paved way under arches and banners, among firs and around a stepped pyramid. */
public final class Garden {
  /** How far the ground reaches from the centre, in 16.16. */
  public static final int REACH = Fixed.of(130);

  // Sizes are in tenths of a unit, and a texture repeats every this many.
  private static final int STONE_REPEAT = 20;
  private static final int ARCH_PIECES = 8;

  /** What is closed and throws a shadow. */
  public final Mesh buildings = new Mesh();

  /** What is thin and seen from both sides. */
  public final Mesh cutouts = new Mesh();

  /** The lawn and the way. */
  public final Mesh ground = new Mesh();

  private final Matrix place = new Matrix();
  private final int[] point = new int[3];

  /** Builds it all. */
  public Garden() {
    Textures textures = new Textures();
    ground.setTexture(textures.paving());
    addWay();
    ground.setTexture(textures.grass());
    addLawn();
    buildings.setTexture(textures.sandstone());
    cutouts.setTexture(textures.banner());
    for (int degrees = -30; degrees <= 150; degrees += 15) {
      placeOnRoute(Fixed.of(degrees));
      addArch();
      if (degrees % 90 == 45) {
        // It hangs across the route, so the near plane slices through it.
        addCutout(12, 6, 44);
      }
    }
    for (int degrees = 170; degrees <= 310; degrees += 14) {
      placeOnRoute(Fixed.of(degrees));
      addBlock(-34, 0, 4, 34, 4);
      addBlock(34, 0, 4, 34, 4);
    }
    place.setIdentity();
    for (int step = 0; step < 6; step++) {
      addBlock(0, 20 * step, 100 - 16 * step, 20, 100 - 16 * step);
    }
    cutouts.setTexture(textures.tree());
    addTrees();
  }

  private void addWay() {
    int steps = 90;
    for (int i = 0; i <= steps; i++) {
      placeOnRoute(Fixed.of(360 / steps * (i % steps)));
      int left = add(24, 0, 0, 0, i * Fixed.ONE, ground);
      add(-24, 0, 0, Fixed.of(2), i * Fixed.ONE, ground);
      if (i > 0) {
        ground.addTriangle(left, left - 2, left + 1);
        ground.addTriangle(left + 1, left - 2, left - 1);
      }
    }
  }

  private void addLawn() {
    int first = ground.vertexCount();
    for (int corner = 0; corner < 4; corner++) {
      int x = (corner & 1) == 0 ? -REACH : REACH;
      int z = (corner & 2) == 0 ? -REACH : REACH;
      ground.setTexCoordFx(ground.addVertexFx(x, -Fixed.ONE / 25, z), x / 4, z / 4);
    }
    addQuad(first, ground);
  }

  private void addArch() {
    addBlock(-28, 0, 5, 28, 5);
    addBlock(28, 0, 5, 28, 5);
    Matrix foot = new Matrix().set(place);
    for (int piece = 0; piece < ARCH_PIECES; piece++) {
      int lean = Fixed.of(180) * (2 * piece + 1) / (2 * ARCH_PIECES);
      place.set(foot).translateFx(0, tenths(28), 0).rotateZFx(lean);
      // Alternate stones stand proud, so that no two faces share a plane.
      addBlock(28, -6, 4, 12, 3 + (Math.min(piece, ARCH_PIECES - 1 - piece) & 1));
    }
    place.set(foot);
  }

  private void addTrees() {
    Random random = new Random(5);
    for (int i = 0; i < 70; i++) {
      int around = random.nextInt(Fixed.of(360));
      int aside = i % 4 == 0 ? 60 + random.nextInt(30) : -60 - random.nextInt(220);
      int height = 45 + random.nextInt(35);
      placeOnRoute(around);
      place.translateFx(tenths(aside), 0, 0).rotateYFx(Fixed.of(45));
      addCutout(height / 4, 0, height);
      place.rotateYFx(Fixed.of(90));
      addCutout(height / 4, 0, height);
    }
  }

  private void addCutout(int halfWidth, int bottom, int top) {
    int first = add(-halfWidth, top, 0, 0, 0, cutouts);
    add(halfWidth, top, 0, Fixed.ONE - 1, 0, cutouts);
    add(-halfWidth, bottom, 0, 0, Fixed.ONE - 1, cutouts);
    add(halfWidth, bottom, 0, Fixed.ONE - 1, Fixed.ONE - 1, cutouts);
    addQuad(first, cutouts);
  }

  /** A box that stands on (x, bottom, 0), with stones of one size on every face. */
  private void addBlock(int x, int bottom, int halfWidth, int height, int halfDepth) {
    for (int face = 0; face < 6; face++) {
      int first = buildings.vertexCount();
      int outward = face % 2 == 0 ? 1 : -1;
      for (int corner = 0; corner < 4; corner++) {
        int right = (corner & 1) == 0 ? -1 : 1;
        int up = (corner & 2) == 0 ? 1 : -1;
        int axis = face / 2;
        int px = x + halfWidth * (axis == 0 ? outward : axis == 1 ? right : right * outward);
        int py = bottom + ((axis == 1 ? outward : up) > 0 ? height : 0);
        int pz = halfDepth * (axis == 0 ? -right * outward : axis == 1 ? -up * outward : outward);
        int u = Fixed.div(axis == 0 ? pz : px, STONE_REPEAT);
        add(px, py, pz, u, Fixed.div(axis == 1 ? pz : -py, STONE_REPEAT), buildings);
      }
      addQuad(first, buildings);
    }
  }

  private void placeOnRoute(int around) {
    place
        .setIdentity()
        .translateFx(Route.x(around), 0, Route.z(around))
        .rotateYFx(Route.heading(around));
  }

  private int add(int x, int y, int z, int u, int v, Mesh mesh) {
    place.transformFx(tenths(x), tenths(y), tenths(z), point, 0);
    int vertex = mesh.addVertexFx(point[0], point[1], point[2]);
    mesh.setTexCoordFx(vertex, u, v);
    return vertex;
  }

  /** Joins four vertices: top left, top right, bottom left, bottom right. */
  private static void addQuad(int first, Mesh mesh) {
    mesh.addTriangle(first, first + 2, first + 1);
    mesh.addTriangle(first + 1, first + 2, first + 3);
  }

  private static int tenths(int count) {
    return Fixed.div(count, 10);
  }
}
