package dev.edgewalk.internal.sweep;

/** Spells out the arcs of a sweep vertex by vertex, as the two lists and the walk of a textbook. */
public final class Lists {
  /** An entry where the other polygon's border is not. */
  public static final int VERTEX = 0;

  /** An entry after which the list runs inside the other polygon. */
  public static final int ENTERING = 1;

  /** An entry after which the list runs outside the other polygon. */
  public static final int LEAVING = 2;

  /** An entry on the other polygon's border after which the list stays on the same side. */
  public static final int TOUCHING = 3;

  /** Receives the entries, with points packed as in {@link Points}. */
  public interface Visitor {
    /** An entry of the subject's or the window's list. */
    void listed(boolean subject, boolean startsRing, long point, int kind);

    /** A vertex of the walk, which goes on from it along the subject's or the window's list. */
    void walked(boolean subject, boolean startsRing, long point);
  }

  private final Outlines outlines;
  private final Arcs arcs;
  private final Walk walk;
  private final IntList ring = new IntList();
  private final IntList ofChain = new IntList();

  Lists(Sweep sweep, Walk walk) {
    outlines = sweep.outlines;
    arcs = sweep.arcs;
    this.walk = walk;
  }

  void replay(Visitor visitor) {
    for (int chain = 0; chain < outlines.chainCount; ) {
      chain = collectRing(chain);
      listRing(visitor);
    }
    for (int piece = 0; piece < walk.shells.size(); piece++) {
      for (int first = walk.shells.get(piece); first != Arc.NONE; ) {
        walkRing(first, visitor);
        first = arcs.get(first).nextRing;
      }
    }
  }

  /** Collects a ring's arcs in the order it was given, and gives the next ring's first chain. */
  private int collectRing(int firstChain) {
    ring.clear();
    int ringStart = outlines.chains[firstChain].ringStart;
    int next = firstChain;
    while (next < outlines.chainCount && outlines.chains[next].ringStart == ringStart) {
      Chain chain = outlines.chains[next++];
      ofChain.clear();
      for (int arc = chain.firstArc; arc != Arc.NONE; arc = arcs.get(arc).below) {
        ofChain.add(arc);
      }
      for (int i = 0; i < ofChain.size(); i++) {
        ring.add(ofChain.get(chain.step > 0 ? i : ofChain.size() - 1 - i));
      }
    }
    return next;
  }

  /** Lists the ring with its owner's inside on the right hand, from its first vertex. */
  private void listRing(Visitor visitor) {
    boolean backward = false;
    for (int i = 0; i < ring.size(); i++) {
      Arc arc = arcs.get(ring.get(i));
      Chain chain = outlines.chains[arc.chain];
      if (!arc.doubled) {
        backward = ((arc.insideRight & chain.owner) != 0) == (chain.step > 0);
      }
    }
    boolean wasInside = isInsideOther(arcs.get(ring.get(backward ? 0 : ring.size() - 1)));
    for (int i = 0; i < ring.size(); i++) {
      Arc arc = arcs.get(ring.get(backward ? ring.size() - 1 - i : i));
      boolean up = (outlines.chains[arc.chain].step < 0) != backward;
      boolean inside = isInsideOther(arc);
      int kind = isShared(up ? arc.bottomNode : arc.topNode) ? TOUCHING : VERTEX;
      if (inside != wasInside) {
        kind = inside ? ENTERING : LEAVING;
      }
      for (int k = 0; k < length(arc); k++) {
        visitor.listed(isSubject(arc), i + k == 0, point(arc, up, k), k == 0 ? kind : VERTEX);
      }
      wasInside = inside;
    }
  }

  /** Starts where the walk changes to the subject's list, if it does. */
  private void walkRing(int first, Visitor visitor) {
    int start = first;
    boolean changes;
    do {
      Arc arc = arcs.get(start);
      start = arc.next;
      changes = !isSubject(arc) && isSubject(arcs.get(start));
    } while (!changes && start != first);
    int at = start;
    do {
      Arc arc = arcs.get(at);
      for (int k = 0; k < length(arc); k++) {
        visitor.walked(isSubject(arc), at == start && k == 0, point(arc, arc.up, k));
      }
      at = arc.next;
    } while (at != start);
  }

  /** On a shared edge, what counts is the side on which the arc's own polygon lies. */
  private boolean isInsideOther(Arc arc) {
    int owner = outlines.chains[arc.chain].owner;
    return (((arc.insideRight & owner) != 0 ? arc.insideRight : arc.insideLeft) & ~owner) != 0;
  }

  private boolean isShared(int node) {
    return arcs.nodeOwners.get(node) == (Outlines.SUBJECT | Outlines.WINDOW);
  }

  private boolean isSubject(Arc arc) {
    return outlines.chains[arc.chain].owner == Outlines.SUBJECT;
  }

  private static int length(Arc arc) {
    return Math.abs(arc.bottomVertex - arc.topVertex) + 1;
  }

  private long point(Arc arc, boolean up, int k) {
    if (k == 0) {
      return up ? arc.bottom : arc.top;
    }
    int down = outlines.chains[arc.chain].step;
    return outlines.points[up ? arc.bottomVertex - (k - 1) * down : arc.topVertex + k * down];
  }
}
