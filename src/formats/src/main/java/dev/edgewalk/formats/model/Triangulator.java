package dev.edgewalk.formats.model;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Cuts a face into triangles by clipping ears, so that a concave one keeps its shape. A face of n
 * corners always gives n - 2 triangles, also if it crosses itself or is not flat.
 */
final class Triangulator {
  private final double[] xs;
  private final double[] ys;
  private final int[] previous;
  private final int[] next;
  private final boolean[] removed;
  private final IntArrayList dents = new IntArrayList();

  private Triangulator(Draft draft, int first, int count) {
    xs = new double[count];
    ys = new double[count];
    previous = new int[count];
    next = new int[count];
    removed = new boolean[count];
    flatten(draft, first);
    for (int i = 0; i < count; i++) {
      previous[i] = (i + count - 1) % count;
      next[i] = (i + 1) % count;
      if (turn(previous[i], i, next[i]) <= 0) {
        dents.add(i);
      }
    }
  }

  /** Appends three of the corners {@code first <= corner < end} for each triangle. */
  static void cut(Draft draft, int first, int end, IntArrayList triangles) {
    if (end - first == 3) {
      add(first, 0, 1, 2, triangles);
    } else {
      new Triangulator(draft, first, end - first).clipEars(first, triangles);
    }
  }

  private void clipEars(int first, IntArrayList triangles) {
    // Only the neighbours of a clipped ear can become ears, so each corner is tried a few times.
    IntArrayList candidates = new IntArrayList(3 * xs.length);
    for (int i = 1; i <= xs.length; i++) {
      candidates.add(i % xs.length);
    }
    int tried = 0;
    int last = 0;
    for (int left = xs.length; left >= 3; ) {
      boolean stuck = tried == candidates.size();
      int tip = stuck ? last : candidates.get(tried++);
      if (!removed[tip] && (stuck || left == 3 || isEar(tip))) {
        add(first, previous[tip], tip, next[tip], triangles);
        removed[tip] = true;
        next[previous[tip]] = next[tip];
        previous[next[tip]] = previous[tip];
        last = next[tip];
        candidates.add(previous[tip]);
        candidates.add(last);
        left--;
      }
    }
  }

  private boolean isEar(int tip) {
    int before = previous[tip];
    int after = next[tip];
    if (turn(before, tip, after) <= 0) {
      // A repeated corner goes at no cost; a straight one stays, so neighbours keep their vertex.
      return coincide(before, tip) || coincide(tip, after);
    }
    for (int i = 0; i < dents.size(); i++) {
      int dent = dents.get(i);
      if (!removed[dent]
          && turn(before, tip, dent) >= 0
          && turn(tip, after, dent) >= 0
          && turn(after, before, dent) >= 0
          && !(coincide(dent, before) || coincide(dent, tip) || coincide(dent, after))) {
        return false;
      }
    }
    return true;
  }

  /** Looks at the face along the axis nearest its normal, from its counterclockwise side. */
  private void flatten(Draft draft, int first) {
    double[] areas = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      project(draft, first, (axis + 1) % 3, (axis + 2) % 3);
      for (int i = 2; i < xs.length; i++) {
        areas[axis] += turn(0, i - 1, i);
      }
    }
    int best = Math.abs(areas[0]) > Math.abs(areas[1]) ? 0 : 1;
    best = Math.abs(areas[best]) > Math.abs(areas[2]) ? best : 2;
    int swap = areas[best] < 0 ? 1 : 0;
    project(draft, first, (best + 1 + swap) % 3, (best + 2 - swap) % 3);
  }

  private void project(Draft draft, int first, int xAxis, int yAxis) {
    for (int i = 0; i < xs.length; i++) {
      xs[i] = draft.coordinate(first + i, xAxis);
      ys[i] = draft.coordinate(first + i, yAxis);
    }
  }

  private double turn(int a, int b, int c) {
    return (xs[b] - xs[a]) * (ys[c] - ys[a]) - (xs[c] - xs[a]) * (ys[b] - ys[a]);
  }

  private boolean coincide(int a, int b) {
    return xs[a] == xs[b] && ys[a] == ys[b];
  }

  private static void add(int first, int a, int b, int c, IntArrayList triangles) {
    triangles.add(first + a);
    triangles.add(first + b);
    triangles.add(first + c);
  }
}
