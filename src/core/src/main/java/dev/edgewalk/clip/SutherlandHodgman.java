package dev.edgewalk.clip;

import dev.edgewalk.geom.Polygon;
import dev.edgewalk.internal.math.Fraction;
import dev.edgewalk.internal.math.Int72;

/**
 * Clips any polygon against a convex window, one window edge after another. Each pass starts with
 * the edge from the last vertex to the first and keeps the order of the vertices. A ring gives at
 * most one ring, so parts that the window separates stay joined by bridges along its border; they
 * have no area and do not show in a fill.
 *
 * <p>Between passes a new vertex is remembered as the two lines that meet in it, so every decision
 * is exact and positions are rounded once, to the nearest 16.16 value. So are the attributes of a
 * vertex on an edge of the subject; those at a corner of the window are interpolated between its
 * neighbours.
 *
 * <p>A clipper allocates nothing once its scratch space has grown, and serves one thread.
 */
public final class SutherlandHodgman {
  // Lines are numbered: a subject's edge by the vertex it ends in, and the window's edge e as ~e.
  private static final int ARRIVES_ON = 0;
  private static final int LINE = 1;
  private static final int CUT_BY = 2;
  private static final int ORIGIN_FIELDS = 3;
  private static final int NOT_CUT = 0;

  private final Int72 first = new Int72();
  private final Int72 second = new Int72();
  private final Int72 third = new Int72();
  private final Int72 fourth = new Int72();
  private final Fraction fraction = new Fraction();
  private final VertexList ring;
  private final VertexList clippedRing;

  /** The vertices before the current pass, rounded, and where each comes from. */
  private VertexList vertices;

  private VertexList origins = new VertexList(ORIGIN_FIELDS, 16);
  private VertexList nextVertices;
  private VertexList nextOrigins = new VertexList(ORIGIN_FIELDS, 16);

  /** Makes a clipper for {@link Polygon}s, and for vertices that are only x and y. */
  public SutherlandHodgman() {
    this(2);
  }

  /** Makes a clipper for vertices of {@code stride} ints: x, y, then attributes. */
  public SutherlandHodgman(int stride) {
    ring = new VertexList(stride, 16);
    clippedRing = new VertexList(stride, 16);
    vertices = new VertexList(stride, 16);
    nextVertices = new VertexList(stride, 16);
  }

  /**
   * Clips each ring by itself, so that every point of the window keeps its winding number. Rings
   * left with fewer than three vertices are dropped.
   *
   * @return the number of rings in {@code result}
   */
  public int clip(Polygon subject, ConvexWindow window, Polygon result) {
    return clipFirstEdges(subject, window, window.edgeCount(), result);
  }

  /** Stops after the window's first {@code edges} edges, to show the algorithm step by step. */
  public int clipFirstEdges(Polygon subject, ConvexWindow window, int edges, Polygon result) {
    if (result == subject) {
      throw new IllegalArgumentException("the result needs a polygon of its own");
    }
    if (edges < 0 || edges > window.edgeCount()) {
      throw new IllegalArgumentException(
          "the window has " + window.edgeCount() + " edges, not " + edges);
    }
    result.clear();
    for (int r = 0; r < subject.ringCount(); r++) {
      ring.clear();
      for (int i = subject.ringStart(r); i < subject.ringEnd(r); i++) {
        ring.addFx(subject.xFx(i), subject.yFx(i));
      }
      if (clipRing(ring, window, edges, clippedRing) > 0) {
        result.moveToFx(clippedRing.get(0, 0), clippedRing.get(0, 1));
        for (int i = 1; i < clippedRing.size(); i++) {
          result.lineToFx(clippedRing.get(i, 0), clippedRing.get(i, 1));
        }
      }
    }
    return result.ringCount();
  }

  /**
   * Clips one ring whose vertices carry attributes.
   *
   * @return the number of vertices in {@code result}: 0, or 3 and more
   */
  public int clip(VertexList subject, ConvexWindow window, VertexList result) {
    return clipRing(subject, window, window.edgeCount(), result);
  }

  private int clipRing(VertexList subject, ConvexWindow window, int edges, VertexList result) {
    result.clearForResultOf(subject);
    vertices.clearForResultOf(subject);
    vertices.add(subject.array(), 0, window.edgeCount() == 0 ? 0 : subject.size());
    origins.clear();
    for (int i = 0; i < vertices.size(); i++) {
      addOrigin(origins, i, i, NOT_CUT);
    }
    for (int edge = 0; edge < edges && vertices.size() >= 3; edge++) {
      pass(subject, window, edge);
    }
    result.add(vertices.array(), 0, vertices.size() < 3 ? 0 : vertices.size());
    return result.size();
  }

  private void pass(VertexList subject, ConvexWindow window, int edge) {
    nextVertices.clear();
    nextOrigins.clear();
    int from = vertices.size() - 1;
    int fromSide = side(subject, window, edge, from);
    for (int to = 0; to < vertices.size(); to++) {
      int toSide = side(subject, window, edge, to);
      int line = origins.get(to, ARRIVES_ON);
      // What follows a stretch outside is reached along the window's edge.
      int arrivesOn = fromSide > 0 ? ~edge : line;
      if (fromSide * toSide < 0) {
        addCut(subject, window, edge, from, to);
        addOrigin(nextOrigins, arrivesOn, line, ~edge);
        arrivesOn = line;
      }
      if (toSide <= 0) {
        nextVertices.add(vertices.array(), to * vertices.stride(), 1);
        addOrigin(nextOrigins, arrivesOn, origins.get(to, LINE), origins.get(to, CUT_BY));
      }
      from = to;
      fromSide = toSide;
    }
    VertexList spare = vertices;
    vertices = nextVertices;
    nextVertices = spare;
    spare = origins;
    origins = nextOrigins;
    nextOrigins = spare;
  }

  private int side(VertexList subject, ConvexWindow window, int edge, int vertex) {
    int cutBy = origins.get(vertex, CUT_BY);
    if (cutBy == NOT_CUT) {
      return window.side(edge, vertices.get(vertex, 0), vertices.get(vertex, 1));
    }
    // With f for the edge that cut the line and g for this one, each taken at the line's two
    // points, g at the vertex is (f0 * g1 - f1 * g0) / (f0 - f1).
    int line = origins.get(vertex, LINE);
    measureLine(subject, window, line, ~cutBy, first, second);
    measureLine(subject, window, line, edge, third, fourth);
    int numerator = Int72.compareProducts(first, fourth, second, third);
    first.set(first.high() - second.high(), first.low() - second.low());
    return window.sideOfTurn(numerator * first.signum());
  }

  private void addCut(VertexList subject, ConvexWindow window, int edge, int from, int to) {
    int line = origins.get(to, ARRIVES_ON);
    int stride = subject.stride();
    if (line >= 0) {
      measureLine(subject, window, line, edge, first, second);
      fraction.setZeroOf(first, second);
      nextVertices.addBetween(subject.array(), before(subject, line), line * stride, fraction);
      return;
    }
    // The attributes come from the rounded neighbours, which may lie a hair across the edge.
    measure(window, edge, vertices.array(), from * stride, first);
    measure(window, edge, vertices.array(), to * stride, second);
    if (first.signum() == second.signum()) {
      first.set(first.high() - second.high(), first.low() - second.low());
      int nearer = first.signum() == second.signum() ? to : from;
      nextVertices.add(vertices.array(), nearer * stride, 1);
    } else {
      fraction.setZeroOf(first, second);
      nextVertices.addBetween(vertices.array(), from * stride, to * stride, fraction);
    }
    measureLine(subject, window, line, edge, first, second);
    fraction.setZeroOf(first, second);
    int at = (nextVertices.size() - 1) * stride;
    nextVertices.array()[at] = fraction.interpolate(window.xFx(~line), window.xFx(~line + 1));
    nextVertices.array()[at + 1] = fraction.interpolate(window.yFx(~line), window.yFx(~line + 1));
  }

  /** Takes the cross product of a window's edge with each of the two points that define a line. */
  private static void measureLine(
      VertexList subject, ConvexWindow window, int line, int edge, Int72 atStart, Int72 atEnd) {
    if (line >= 0) {
      measure(window, edge, subject.array(), before(subject, line), atStart);
      measure(window, edge, subject.array(), line * subject.stride(), atEnd);
    } else {
      measure(window, edge, window.corners.array(), 2 * ~line, atStart);
      measure(window, edge, window.corners.array(), 2 * ~line + 2, atEnd);
    }
  }

  private static void measure(ConvexWindow window, int edge, int[] points, int at, Int72 result) {
    int[] c = window.corners.array();
    int e = 2 * edge;
    result.setCross(c[e], c[e + 1], c[e + 2], c[e + 3], points[at], points[at + 1]);
  }

  /** The index in the array of the vertex before this one. */
  private static int before(VertexList ring, int vertex) {
    return ((vertex == 0 ? ring.size() : vertex) - 1) * ring.stride();
  }

  private static void addOrigin(VertexList list, int arrivesOn, int line, int cutBy) {
    int at = list.append(1);
    list.array()[at + ARRIVES_ON] = arrivesOn;
    list.array()[at + LINE] = line;
    list.array()[at + CUT_BY] = cutBy;
  }
}
