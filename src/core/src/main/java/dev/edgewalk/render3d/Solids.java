package dev.edgewalk.render3d;

import dev.edgewalk.math.Fixed;

/**
 * Adds closed shapes to a mesh, centred on its origin, in its present colour and texture, with
 * normals and texture coordinates.
 */
public final class Solids {
  private static final int TURN = 360 * Fixed.ONE;

  private Solids() {}

  /** Adds a box with the whole texture on each face. */
  public static void addBoxFx(int width, int height, int depth, Mesh mesh) {
    for (int face = 0; face < 6; face++) {
      // The face's outward normal, and its right and up directions seen from outside.
      int outX = face == 1 ? 1 : face == 3 ? -1 : 0;
      int outY = face == 4 ? 1 : face == 5 ? -1 : 0;
      int outZ = face == 0 ? 1 : face == 2 ? -1 : 0;
      int rightX = outY != 0 ? 1 : outZ;
      int upY = outY != 0 ? 0 : 1;
      int first = mesh.vertexCount();
      for (int corner = 0; corner < 4; corner++) {
        int right = 2 * (corner & 1) - 1;
        int up = 1 - (corner & 2);
        int vertex =
            mesh.addVertexFx(
                (outX + right * rightX) * (width / 2),
                (outY + up * upY) * (height / 2),
                (outZ - right * outX - up * outY) * (depth / 2));
        mesh.setNormal(vertex, outX, outY, outZ);
        mesh.setTexCoordFx(vertex, (corner & 1) * Fixed.ONE, (corner >> 1) * Fixed.ONE);
      }
      mesh.addTriangle(first, first + 2, first + 1);
      mesh.addTriangle(first + 1, first + 2, first + 3);
    }
  }

  /**
   * Adds a sphere with its poles on the y axis, of {@code slices} around it and {@code stacks} from
   * pole to pole. The texture wraps it like a map of the world.
   *
   * @throws IllegalArgumentException for fewer than 3 slices or 2 stacks
   */
  public static void addSphereFx(int radius, int slices, int stacks, Mesh mesh) {
    revolve(0, radius, TURN / 2, slices, stacks, mesh);
  }

  /**
   * Adds a ring around the y axis, of {@code 2 * slices * sides} triangles.
   *
   * @param radius from the axis to the middle of the tube
   * @throws IllegalArgumentException for fewer than 3 slices or 2 sides
   */
  public static void addTorusFx(int radius, int tubeRadius, int slices, int sides, Mesh mesh) {
    revolve(radius, tubeRadius, TURN, slices, sides, mesh);
  }

  /** Sweeps an arc that starts at the top of its circle once around the y axis. */
  private static void revolve(int offset, int radius, int arc, int slices, int steps, Mesh mesh) {
    if (slices < 3 || steps < 2) {
      throw new IllegalArgumentException("too few pieces for a solid: " + slices + " by " + steps);
    }
    int first = mesh.vertexCount();
    for (int slice = 0; slice <= slices; slice++) {
      int around = (int) ((long) TURN * slice / slices);
      int x = Fixed.sin(around);
      int z = Fixed.cos(around);
      for (int step = 0; step <= steps; step++) {
        int along = (int) ((long) arc * step / steps);
        int out = Fixed.sin(along);
        int up = Fixed.cos(along);
        int reach = offset + Fixed.mul(radius, out);
        int vertex =
            mesh.addVertexFx(Fixed.mul(reach, x), Fixed.mul(radius, up), Fixed.mul(reach, z));
        mesh.setNormal(vertex, Fixed.mul(out, x), up, Fixed.mul(out, z));
        mesh.setTexCoordFx(vertex, Fixed.div(slice, slices), Fixed.div(step, steps));
      }
    }
    boolean hasPoles = arc < TURN;
    for (int slice = 0; slice < slices; slice++) {
      for (int step = 0; step < steps; step++) {
        int here = first + slice * (steps + 1) + step;
        int beside = here + steps + 1;
        if (!hasPoles || step > 0) {
          mesh.addTriangle(here, here + 1, beside);
        }
        if (!hasPoles || step < steps - 1) {
          mesh.addTriangle(beside, here + 1, beside + 1);
        }
      }
    }
  }
}
