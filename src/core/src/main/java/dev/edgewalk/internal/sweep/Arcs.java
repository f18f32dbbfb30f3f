package dev.edgewalk.internal.sweep;

import java.util.Arrays;

/**
 * Weiler and Atherton's vertex lists, held as arcs between nodes, and the links that lead the walk
 * from one list to the other. The sweep describes a node by {@link #beginNode}, {@link #close} for
 * each chain that comes from above, {@link #open} for those that go on below, both from left to
 * right, and {@link #endNode}.
 */
final class Arcs {
  /** The arcs at the current node: first those above it, then those below. */
  final IntList atNode = new IntList();

  /** For each node, the owners that pass through it. */
  final IntList nodeOwners = new IntList();

  int count;
  int aboveCount;

  /** Whether any arc bounds the result. */
  boolean hasResult;

  /** Whether the result's border passes through some node more than once. */
  boolean pinched;

  private final IntList keptAround = new IntList();
  private Arc[] arcs = new Arc[0];
  private int rule;
  private long point;
  private int owners;
  private int inside;
  private int border;

  /** Bit {@code i} of the rule tells whether the result has what just the owners {@code i} have. */
  void clear(int newRule) {
    rule = newRule;
    count = 0;
    hasResult = false;
    pinched = false;
    nodeOwners.clear();
  }

  Arc get(int arc) {
    return arcs[arc];
  }

  /** Starts a node, given the nearest chain that passes on its left. */
  void beginNode(long at, Chain left) {
    point = at;
    inside = left.inside;
    border = left.border;
    owners = 0;
    aboveCount = 0;
    atNode.clear();
    keptAround.clear();
  }

  /** A whole node at which just two chains of one ring start, {@code a} on the left. */
  void addPeak(long at, Chain left, Chain a, int aNumber, Chain b, int bNumber) {
    point = at;
    inside = left.inside ^ a.owner;
    border = left.border;
    int kept = keeps(inside) ^ keeps(left.inside);
    Arc first = openArc(a, aNumber, left.inside, kept);
    inside = left.inside;
    Arc second = openArc(b, bNumber, a.inside, kept);
    // The arc that the walk goes down gets its true link at its bottom.
    first.next = b.arc;
    second.next = a.arc;
    hasResult |= kept != 0;
    nodeOwners.add(a.owner);
  }

  /** A whole node at which just two chains of one ring end, in either order. */
  void addValley(long at, Chain a, Chain b) {
    point = at;
    Arc first = closeArc(a, a.bottomVertex - a.step);
    Arc second = closeArc(b, b.bottomVertex - b.step);
    first.next = first.up ? first.next : b.arc;
    second.next = second.up ? second.next : a.arc;
    nodeOwners.add(a.owner);
  }

  void close(Chain chain) {
    Arc arc = closeArc(chain, chain.vertex);
    owners |= chain.owner;
    atNode.add(chain.arc);
    aboveCount++;
    if (arc.kept) {
      keptAround.add(chain.arc);
    }
  }

  /** Opens an arc for each chain in a list. Chains that lie on each other act as one border. */
  void open(Chain[] chains, IntList below) {
    for (int at = 0; at < below.size(); ) {
      Chain first = chains[below.get(at)];
      if (first.tied) {
        at = openTied(chains, below, at);
      } else {
        open(first, below.get(at++));
      }
    }
  }

  /** Opens an arc for a chain that lies on no other. */
  void open(Chain chain, int chainNumber) {
    int insideLeft = inside;
    inside ^= chain.owner;
    openArc(chain, chainNumber, insideLeft, keeps(inside) ^ keeps(insideLeft));
    atNode.add(chain.arc);
    owners |= chain.owner;
  }

  /** Links each kept arc that arrives to the one that leaves across the same wedge of result. */
  void endNode() {
    int node = nodeOwners.size();
    nodeOwners.add(owners);
    for (int i = atNode.size() - 1; i >= aboveCount; i--) {
      if (arcs[atNode.get(i)].kept) {
        keptAround.add(atNode.get(i));
      }
    }
    int size = keptAround.size();
    if (size == 0) {
      return;
    }
    hasResult = true;
    pinched |= size > 2;
    // The list runs clockwise, and its arcs arrive and leave in turn.
    for (int i = arcs[keptAround.get(0)].startNode() == node ? 1 : 0; i < size; i += 2) {
      arcs[keptAround.get(i)].next = keptAround.get(i == 0 ? size - 1 : i - 1);
    }
  }

  /** Gives the place in the list after the chains that lie on each other from a place on. */
  private int openTied(Chain[] chains, IntList below, int from) {
    int insideLeft = inside;
    int seen = 0;
    int doubled = 0;
    int to = from;
    Chain chain;
    do {
      chain = chains[below.get(to++)];
      inside ^= chain.owner;
      doubled |= seen & chain.owner;
      seen |= chain.owner;
    } while (chain.tied);
    for (int i = from; i < to; i++) {
      chain = chains[below.get(i)];
      int kept = i == from ? keeps(inside) ^ keeps(insideLeft) : 0;
      openArc(chain, below.get(i), insideLeft, kept).doubled = (doubled & chain.owner) != 0;
      atNode.add(chain.arc);
    }
    owners |= seen;
    return to;
  }

  /** 1 if the rule keeps what just these owners cover, else 0: a number needs no branch. */
  private int keeps(int covering) {
    return rule >> covering & 1;
  }

  private void grow() {
    arcs = Arrays.copyOf(arcs, 16 + count + count / 2);
    for (int i = count; i < arcs.length; i++) {
      arcs[i] = new Arc();
    }
  }

  private Arc closeArc(Chain chain, int lastEdge) {
    Arc arc = arcs[chain.arc];
    arc.bottomNode = nodeOwners.size();
    arc.bottom = point;
    arc.bottomVertex = lastEdge;
    return arc;
  }

  private Arc openArc(Chain chain, int chainNumber, int insideLeft, int kept) {
    if (count == arcs.length) {
      grow();
    }
    if (chain.arc == Arc.NONE) {
      chain.firstArc = count;
    } else {
      arcs[chain.arc].below = count;
    }
    chain.arc = count;
    Arc arc = arcs[count++];
    arc.chain = chainNumber;
    arc.topNode = nodeOwners.size();
    arc.bottomNode = Arc.NONE;
    arc.top = point;
    arc.topVertex = chain.vertex;
    arc.insideRight = inside;
    arc.border = border;
    arc.below = Arc.NONE;
    arc.shell = Arc.NONE;
    arc.insideLeft = insideLeft;
    arc.doubled = false;
    arc.kept = kept != 0;
    arc.up = keeps(inside) != 0;
    border += (chain.arc - border) & -kept;
    chain.inside = inside;
    chain.border = border;
    return arc;
  }
}
