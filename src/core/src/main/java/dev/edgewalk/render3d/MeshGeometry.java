package dev.edgewalk.render3d;

import dev.edgewalk.math.Fixed;
import java.util.Arrays;

/** What follows from a mesh's shape, worked out when first needed and kept until it changes. */
final class MeshGeometry {
  private final int[] bounds = new int[6];
  private int[] faceNormals = new int[0];
  private final int[] unit = new int[3];
  private final Vector first = new Vector();
  private final Vector second = new Vector();
  private boolean hasBounds;
  private boolean hasFaceNormals;
  private boolean hasVertexNormals;

  void forget() {
    hasBounds = false;
    hasFaceNormals = false;
    hasVertexNormals = false;
  }

  /** The least x, y and z, then the greatest, of a mesh that has vertices. */
  int[] bounds(Mesh mesh) {
    if (!hasBounds) {
      Arrays.fill(bounds, 0, 3, Fixed.MAX);
      Arrays.fill(bounds, 3, 6, Fixed.MIN);
      for (int at = 0; at < 3 * mesh.vertexCount(); at += 3) {
        for (int axis = 0; axis < 3; axis++) {
          bounds[axis] = Math.min(bounds[axis], mesh.positions[at + axis]);
          bounds[axis + 3] = Math.max(bounds[axis + 3], mesh.positions[at + axis]);
        }
      }
      hasBounds = true;
    }
    return bounds;
  }

  /** A 16.16 unit normal for each triangle. */
  int[] faceNormals(Mesh mesh) {
    if (!hasFaceNormals) {
      faceNormals = IndexList.atLeast(faceNormals, mesh.triangles.size);
      for (int at = 0; at < mesh.triangles.size; at += 3) {
        faceNormal(mesh, at).storeFx(faceNormals, at);
      }
      hasFaceNormals = true;
    }
    return faceNormals;
  }

  /** A 16.16 unit normal for each vertex: its own, or the average of its triangles'. */
  int[] vertexNormals(Mesh mesh) {
    if (!hasVertexNormals) {
      averageMissingNormals(mesh);
      hasVertexNormals = true;
    }
    return mesh.normals;
  }

  void storeUnit(int x, int y, int z, int[] target, int at) {
    first.set(x, y, z).normalize().storeFx(target, at);
  }

  private void averageMissingNormals(Mesh mesh) {
    int[] normals = mesh.normals;
    boolean[] given = mesh.hasOwnNormal;
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      if (!given[vertex]) {
        Arrays.fill(normals, 3 * vertex, 3 * vertex + 3, 0);
      }
    }
    int[] corners = mesh.triangles.values;
    for (int at = 0; at < mesh.triangles.size; at += 3) {
      if (!(given[corners[at]] && given[corners[at + 1]] && given[corners[at + 2]])) {
        faceNormal(mesh, at).storeFx(unit, 0);
        for (int corner = at; corner < at + 3; corner++) {
          for (int axis = 0; axis < 3 && !given[corners[corner]]; axis++) {
            int sum = 3 * corners[corner] + axis;
            normals[sum] = Fixed.saturate((long) normals[sum] + unit[axis]);
          }
        }
      }
    }
    for (int at = 0; at < 3 * mesh.vertexCount(); at += 3) {
      if (!given[at / 3]) {
        storeUnit(normals[at], normals[at + 1], normals[at + 2], normals, at);
      }
    }
  }

  private Vector faceNormal(Mesh mesh, int at) {
    int[] corners = mesh.triangles.values;
    first.setBetween(mesh.positions, 3 * corners[at], 3 * corners[at + 1]).rescale();
    second.setBetween(mesh.positions, 3 * corners[at], 3 * corners[at + 2]).rescale();
    return first.setCross(first, second).normalize();
  }
}
