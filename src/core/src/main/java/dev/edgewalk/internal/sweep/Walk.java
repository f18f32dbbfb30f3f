package dev.edgewalk.internal.sweep;

import dev.edgewalk.geom.Polygon;

/** Follows the links between kept arcs and sorts the rings that they form into pieces. */
final class Walk {
  private static final int VISITED = -2;

  /** The first arc of each piece's shell, from the top down. */
  final IntList shells = new IntList();

  private final Outlines outlines;
  private final Arcs arcs;
  private final PolygonSink polygonSink = new PolygonSink();
  private final IntList path = new IntList();

  /** For each node, the arc of the path that leaves it. */
  private final IntList leaving = new IntList();

  Walk(Sweep sweep) {
    outlines = sweep.outlines;
    arcs = sweep.arcs;
  }

  /** Finds the rings; afterwards each is a cycle of {@link Arc#next}. */
  void findPieces() {
    if (arcs.pinched) {
      splitPinchedRings();
    }
    shells.clear();
    for (int first = 0; first < arcs.count; first++) {
      Arc arc = arcs.get(first);
      if (arc.kept && arc.shell < 0) {
        addRing(first, arc);
      }
    }
  }

  /** Writes each shell and then its holes, every ring from its top left vertex. */
  void write(Polygon result) {
    write(polygonSink.into(result));
  }

  void write(RingSink result) {
    result.clear();
    for (int piece = 0; piece < shells.size(); piece++) {
      for (int ring = shells.get(piece); ring != Arc.NONE; ring = arcs.get(ring).nextRing) {
        int start = arcs.get(ring).up ? arcs.get(ring).next : ring;
        int at = start;
        do {
          writeArc(arcs.get(at), result);
          at = arcs.get(at).next;
        } while (at != start);
        result.endRing();
      }
    }
  }

  /** A ring's first arc is the left one at its top, so only a shell has the result on its right. */
  private void addRing(int first, Arc arc) {
    int shell = arc.up ? first : arcs.get(arc.border).shell;
    if (arc.up) {
      shells.add(first);
    } else {
      arcs.get(arcs.get(shell).lastRing).nextRing = first;
    }
    arcs.get(shell).lastRing = first;
    arc.nextRing = Arc.NONE;
    for (Arc at = arc; at.shell < 0; at = arcs.get(at.next)) {
      at.shell = shell;
    }
  }

  /** Where a hole touches its shell or another hole the links lead through both: part them. */
  private void splitPinchedRings() {
    leaving.clear();
    for (int node = 0; node < arcs.nodeOwners.size(); node++) {
      leaving.add(Arc.NONE);
    }
    path.clear();
    for (int first = 0; first < arcs.count; first++) {
      for (int at = first; arcs.get(at).kept && arcs.get(at).shell != VISITED; ) {
        Arc arc = arcs.get(at);
        arc.shell = VISITED;
        leaving.set(arc.startNode(), at);
        if (path.size() > 0) {
          arcs.get(path.get(path.size() - 1)).next = at;
        }
        path.add(at);
        at = arc.next;
        int loop = leaving.get(arc.endNode());
        if (loop != Arc.NONE) {
          arc.next = loop;
          while (leaving.get(arc.endNode()) != Arc.NONE) {
            leaving.set(arcs.get(path.removeLast()).startNode(), Arc.NONE);
          }
        }
      }
    }
  }

  /** Writes all but the arc's last point, which is the next arc's first. */
  private void writeArc(Arc arc, RingSink result) {
    int down = outlines.chains[arc.chain].step;
    int count = Math.abs(arc.bottomVertex - arc.topVertex);
    if (arc.up) {
      result.addArc(arc.bottom, outlines.points, arc.bottomVertex, -down, count);
    } else {
      result.addArc(arc.top, outlines.points, arc.topVertex + down, down, count);
    }
  }
}
