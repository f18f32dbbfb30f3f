package dev.edgewalk.clip;

import dev.edgewalk.geom.Orientation;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.geom.Polygons;
import dev.edgewalk.internal.math.Decimals;

/**
 * A rectangle or any convex polygon for {@link SutherlandHodgman} to clip against. Its border is
 * inside. Its edges are numbered from the one that joins the last vertex to the first. A new
 * window, like any without area, has nothing inside.
 */
public final class ConvexWindow {
  /** The corners, with the last one also in front, so that edge i runs from vertex i to i + 1. */
  final VertexList corners = new VertexList(2, 8);

  /** The turn from an edge to a point inside. */
  private int inward;

  /** Makes a window with nothing inside. */
  public ConvexWindow() {}

  /** Sets a rectangle by inclusive bounds, with its edges left, top, right, bottom; returns it. */
  public ConvexWindow setBoundsFx(int minX, int minY, int maxX, int maxY) {
    corners.clear();
    inward = Orientation.CLOCKWISE;
    if (minX < maxX && minY < maxY) {
      corners.addFx(minX, maxY);
      corners.addFx(minX, minY);
      corners.addFx(maxX, minY);
      corners.addFx(maxX, maxY);
      corners.addFx(minX, maxY);
    }
    return this;
  }

  /**
   * Copies a convex polygon of either orientation, and returns this window.
   *
   * @throws IllegalArgumentException if it is not convex, naming the vertex at fault
   */
  public ConvexWindow set(Polygon window) {
    if (window.ringCount() > 1) {
      throw new IllegalArgumentException(
          "the window is not convex: it has " + window.ringCount() + " rings");
    }
    if (isOnOneLine(window)) {
      corners.clear();
      return this;
    }
    int concave = Polygons.firstConcaveVertex(window, 0);
    if (concave >= 0) {
      throw new IllegalArgumentException(
          "the window is not convex at "
              + Decimals.point(window.xFx(concave), window.yFx(concave)));
    }
    inward = Polygons.orientation(window, 0);
    corners.clear();
    int last = window.vertexCount() - 1;
    corners.addFx(window.xFx(last), window.yFx(last));
    for (int i = 0; i <= last; i++) {
      if (window.xFx(i) != xFx(edgeCount()) || window.yFx(i) != yFx(edgeCount())) {
        corners.addFx(window.xFx(i), window.yFx(i));
      }
    }
    return this;
  }

  /** The number of edges; a repeated vertex makes none. */
  public int edgeCount() {
    return Math.max(0, corners.size() - 1);
  }

  /** The x at which an edge starts; {@link #edgeCount} gives the end of the last. */
  public int xFx(int edge) {
    return corners.get(edge, 0);
  }

  /** The y at which an edge starts; {@link #edgeCount} gives the end of the last. */
  public int yFx(int edge) {
    return corners.get(edge, 1);
  }

  /** Whether a point is inside or on the border. */
  public boolean containsFx(int x, int y) {
    return classifyBoxFx(x, y, x, y) == Containment.INSIDE;
  }

  /** Where a box with inclusive bounds lies. One that touches from outside is crossing. */
  public Containment classifyBoxFx(int minX, int minY, int maxX, int maxY) {
    boolean crossing = false;
    int beyondBox = -1;
    for (int edge = 0; edge < edgeCount(); edge++) {
      int outside =
          Math.max(0, side(edge, minX, minY))
              + Math.max(0, side(edge, maxX, minY))
              + Math.max(0, side(edge, maxX, maxY))
              + Math.max(0, side(edge, minX, maxY));
      if (outside == 4) {
        return Containment.OUTSIDE;
      }
      crossing |= outside > 0;
      beyondBox &= Outcode.of(xFx(edge), yFx(edge), minX, minY, maxX, maxY);
    }
    if (beyondBox != 0) {
      return Containment.OUTSIDE;
    }
    return crossing ? Containment.CROSSING : Containment.INSIDE;
  }

  /** Gives -1 for a point on the inner side of an edge's line, 0 on it and 1 beyond. */
  int side(int edge, int x, int y) {
    int[] c = corners.array();
    int at = 2 * edge;
    return sideOfTurn(Orientation.of(c[at], c[at + 1], c[at + 2], c[at + 3], x, y));
  }

  /** The same, given the sign of the cross product of the edge and the point. */
  int sideOfTurn(int turn) {
    return -inward * turn;
  }

  private static boolean isOnOneLine(Polygon polygon) {
    int other = 0;
    for (int i = 1; i < polygon.vertexCount(); i++) {
      int x = polygon.xFx(0);
      int y = polygon.yFx(0);
      if (Orientation.of(
              x, y, polygon.xFx(other), polygon.yFx(other), polygon.xFx(i), polygon.yFx(i))
          != Orientation.COLLINEAR) {
        return false;
      }
      other = polygon.xFx(i) != x || polygon.yFx(i) != y ? i : other;
    }
    return true;
  }
}
