package dev.edgewalk.internal.sweep;

import dev.edgewalk.geom.Polygon;
import java.util.Arrays;

/** The rings of a subject and a window, without repeated points, cut into chains. */
final class Outlines {
  static final int SUBJECT = 1;
  static final int WINDOW = 2;

  long[] points = new long[64];
  int pointCount;
  Chain[] chains = new Chain[0];
  int chainCount;

  /** Whether a ring was left out because it is a single point. */
  boolean hasDot;

  void clear() {
    pointCount = 0;
    chainCount = 0;
    hasDot = false;
  }

  void add(Polygon polygon, int owner) {
    int needed = pointCount + polygon.vertexCount() + polygon.ringCount();
    if (needed > points.length) {
      points = Arrays.copyOf(points, Math.max(needed, 2 * points.length));
    }
    for (int ring = 0; ring < polygon.ringCount(); ring++) {
      int start = pointCount;
      int end = copyRing(polygon, polygon.ringStart(ring), polygon.ringEnd(ring));
      if (end == start) {
        hasDot = true;
      } else {
        pointCount = end + 1;
        cutIntoChains(start, end, owner);
      }
    }
  }

  /** Gives the index of the closing point. */
  private int copyRing(Polygon polygon, int from, int to) {
    long[] target = points;
    int at = pointCount;
    long first = Points.of(polygon.xFx(from), polygon.yFx(from));
    long last = first;
    target[at] = first;
    for (int i = from + 1; i < to; i++) {
      long point = Points.of(polygon.xFx(i), polygon.yFx(i));
      if (point != last) {
        target[++at] = point;
        last = point;
      }
    }
    if (last != first) {
      target[++at] = first;
    }
    return at;
  }

  private void cutIntoChains(int start, int end, int owner) {
    long[] ring = points;
    for (int from = start, to; from < end; from = to) {
      boolean down = ring[from] < ring[from + 1];
      to = from + 1;
      while (to < end && (ring[to] < ring[to + 1]) == down) {
        to++;
      }
      Chain chain = newChain();
      chain.owner = owner;
      chain.ringStart = start;
      chain.ringEnd = end;
      chain.step = down ? 1 : -1;
      chain.vertex = down ? from : to;
      chain.top = ring[chain.vertex];
      chain.bottom = ring[down ? to : from];
      chain.upper = chain.top;
      chain.lower = ring[chain.vertex + chain.step];
      chain.arc = Arc.NONE;
    }
  }

  private Chain newChain() {
    if (chainCount == chains.length) {
      chains = Arrays.copyOf(chains, 16 + chainCount + chainCount / 2);
      for (int i = chainCount; i < chains.length; i++) {
        chains[i] = new Chain();
      }
    }
    return chains[chainCount++];
  }
}
