package dev.edgewalk.formats.model;

import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A normal for each corner of each triangle. The file's own is used where there is one, turned to
 * the side that the winding calls the front. Elsewhere triangles that meet at a gentle angle share
 * their average, and a sharper crease stays sharp.
 */
final class Normals {
  private static final double CREASE_COSINE = Math.cos(Math.toRadians(42));
  private static final double SCALE = 1 << 20;

  private final Draft draft;
  private final IntArrayList corners;

  /** Each triangle's normal, as long as twice its area. */
  private final float[] faces;

  // For each slot of `corners`: a tree of the slots that share its normal, and the sum at its root.
  private int[] parents = new int[0];
  private float[] sums = new float[0];

  /** Takes the triangles as three of the draft's corners each. */
  Normals(Draft draft, IntArrayList corners) {
    this.draft = draft;
    this.corners = corners;
    faces = new float[corners.size()];
    boolean complete = true;
    for (int slot = 0; slot < faces.length; slot++) {
      int first = slot - slot % 3;
      int u = (slot + 1) % 3;
      int v = (slot + 2) % 3;
      faces[slot] =
          (float) (side(first, 1, u) * side(first, 2, v) - side(first, 1, v) * side(first, 2, u));
      complete &= given(slot) != Draft.NONE;
    }
    if (!complete) {
      smooth();
    }
  }

  /** A number that is equal for slots at one position that have the same normal. */
  int key(int slot) {
    int given = given(slot);
    return given == Draft.NONE ? ~root(slot) : 2 * given + (isReversed(slot) ? 1 : 0);
  }

  /** Writes a slot's normal as three ints of about 20 bits. */
  void get(int slot, int[] result) {
    int given = given(slot);
    double[] normal = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] =
          given == Draft.NONE ? sums[3 * root(slot) + axis] : draft.normals.get(3 * given + axis);
    }
    double size = Math.abs(normal[0]) + Math.abs(normal[1]) + Math.abs(normal[2]);
    double scale = given != Draft.NONE && isReversed(slot) ? -SCALE : SCALE;
    for (int axis = 0; axis < 3; axis++) {
      result[axis] = (int) Math.round(normal[axis] / size * scale);
    }
  }

  private int given(int slot) {
    int normal = Draft.sparse(draft.cornerNormals, corners.get(slot));
    if (normal == Draft.NONE || normal >= draft.normals.size() / 3) {
      return Draft.NONE;
    }
    double size = 0;
    for (int axis = 0; axis < 3; axis++) {
      size += Math.abs(draft.normals.get(3 * normal + axis));
    }
    return size > 0 ? normal : Draft.NONE;
  }

  private boolean isReversed(int slot) {
    int first = slot - slot % 3;
    double agreement = 0;
    for (int other = first; other < first + 3; other++) {
      int given = given(other);
      for (int axis = 0; axis < 3 && given != Draft.NONE; axis++) {
        agreement += faces[first + axis] * draft.normals.get(3 * given + axis);
      }
    }
    return agreement < 0;
  }

  private void smooth() {
    parents = new int[faces.length];
    Arrays.setAll(parents, slot -> slot);
    joinAcrossGentleEdges();
    sums = new float[3 * faces.length];
    for (int slot = 0; slot < faces.length; slot++) {
      // By area, so that a wide flat face beside a narrow bevel stays flat; and by angle, so that
      // it does not matter how a face was cut.
      double weight = angleAt(slot);
      for (int axis = 0; axis < 3; axis++) {
        sums[3 * root(slot) + axis] += (float) (weight * faces[slot - slot % 3 + axis]);
      }
    }
  }

  /** Sorts the edges by their lower end, then by their higher, so that equal ones are adjacent. */
  private void joinAcrossGentleEdges() {
    int[] ends = new int[draft.positions.size() / 3 + 1];
    for (int slot = 0; slot < faces.length; slot++) {
      ends[position(lowerEnd(slot)) + 1]++;
    }
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    long[] edges = new long[faces.length];
    for (int slot = 0; slot < faces.length; slot++) {
      edges[ends[position(lowerEnd(slot))]++] = (long) position(higherEnd(slot)) << 32 | slot;
    }
    for (int position = 0, start = 0; position < ends.length; start = ends[position++]) {
      Arrays.sort(edges, start, ends[position]);
      for (int i = start + 1; i < ends[position]; i++) {
        int one = (int) edges[i - 1];
        int other = (int) edges[i];
        if (edges[i - 1] >> 32 == edges[i] >> 32 && isGentle(one - one % 3, other - other % 3)) {
          parents[root(lowerEnd(one))] = root(lowerEnd(other));
          parents[root(higherEnd(one))] = root(higherEnd(other));
        }
      }
    }
  }

  private boolean isGentle(int one, int other) {
    return dot(one, other) > CREASE_COSINE * Math.sqrt(dot(one, one) * dot(other, other));
  }

  private double dot(int one, int other) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      sum += (double) faces[one + axis] * faces[other + axis];
    }
    return sum;
  }

  private double angleAt(int slot) {
    double along = 0;
    for (int axis = 0; axis < 3; axis++) {
      along += side(slot, 1, axis) * side(slot, 2, axis);
    }
    int first = slot - slot % 3;
    return Math.atan2(Math.sqrt(dot(first, first)), along);
  }

  private int root(int slot) {
    int at = slot;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** One coordinate of the step from a slot to the corner 1 or 2 places on in its triangle. */
  private double side(int slot, int places, int axis) {
    return draft.coordinate(corners.get(after(slot, places)), axis)
        - draft.coordinate(corners.get(slot), axis);
  }

  private int lowerEnd(int edge) {
    return position(edge) <= position(after(edge, 1)) ? edge : after(edge, 1);
  }

  private int higherEnd(int edge) {
    return lowerEnd(edge) == edge ? after(edge, 1) : edge;
  }

  private int position(int slot) {
    return draft.cornerPositions.get(corners.get(slot));
  }

  private static int after(int slot, int places) {
    return slot - slot % 3 + (slot + places) % 3;
  }
}
