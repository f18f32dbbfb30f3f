package dev.edgewalk.internal.sweep;

import dev.edgewalk.internal.math.Fraction;
import dev.edgewalk.internal.math.Int72;
import java.util.function.IntBinaryOperator;

/**
 * A Bentley-Ottmann sweep over chains, which finds every node in O((n + k) log n) time for n
 * vertices and k crossings. Between nodes it only compares neighbours, a vertex at a time. A node
 * is one of the {@link Stops}, where chains start and end, or one of the {@link Events} that those
 * comparisons find.
 *
 * <p>A crossing between grid points is handled just before the next grid point. No vertex lies in
 * between, and neither polygon crosses itself, so exchanging neighbours in any order puts the
 * crossings of each edge in their true order. Two crossings are never compared.
 */
final class Sweep {
  /** A search stops after this many vertices, because a new neighbour would waste the rest. */
  private static final int VERTEX_REACH = 12;

  /** The same in blocks. */
  private static final int BLOCK_REACH = 128;

  final Outlines outlines = new Outlines();
  final Arcs arcs = new Arcs();

  /** The owner that crosses itself, or 0. */
  int faultyOwner;

  /** Where it does, rounded. */
  long fault;

  /** Whether any crossing lies between grid points. */
  boolean rounded;

  /** Whether any two edges share more than the vertex that joins them. */
  boolean touched;

  private final SweepLine line = new SweepLine();
  private final Events events = new Events();
  private final TouchCheck touchCheck = new TouchCheck(outlines, arcs);
  private final Blocks blocks = new Blocks(outlines);
  private final Chain outside = new Chain();
  private final Stops stops = new Stops();
  private final IntList below = new IntList();
  private final Int72 atUpper = new Int72();
  private final Int72 atLower = new Int72();
  private final Fraction fraction = new Fraction();
  private final IntBinaryOperator byDirection = this::compareDirections;
  private long now;
  private boolean strict;

  /**
   * Sweeps the outlines.
   *
   * @param rule see {@link Arcs#clear}
   * @param checkTouches whether an owner that crosses itself at one of its vertices is at fault
   * @return false if an owner crosses itself
   */
  boolean run(int rule, boolean checkTouches) {
    reset(rule, checkTouches);
    while (faultyOwner == 0) {
      if (!events.isEmpty() && (stops.isEmpty() || events.firstPoint() <= stops.firstPoint())) {
        handleFirstEvent();
      } else if (!stops.isEmpty()) {
        handleFirstStop();
      } else {
        faultyOwner = touchCheck.finish();
        fault = touchCheck.fault();
        break;
      }
    }
    return faultyOwner == 0;
  }

  private void reset(int rule, boolean checkTouches) {
    strict = checkTouches;
    faultyOwner = 0;
    rounded = false;
    touched = false;
    arcs.clear(rule);
    line.clear();
    events.clear(outlines.chainCount);
    touchCheck.clear();
    blocks.clear();
    stops.collect(outlines);
  }

  private void handleFirstEvent() {
    now = events.firstPoint();
    Chain chain = outlines.chains[events.firstChain()];
    switch (events.firstKind()) {
      case Events.CROSSING -> cross(chain);
      case Events.SEARCH -> searchOn(chain);
      default -> meetOn(chain);
    }
  }

  private void handleFirstStop() {
    now = stops.firstPoint();
    int number = stops.firstChain();
    if (stops.firstIsTop()) {
      int left = line.lastLeftOf(outlines, now);
      if (!stops.firstIsAlone() || passesHere(line.next(left)) || !startPlainly(left, number)) {
        meet(left);
      }
    } else if (stops.firstIsAlone()) {
      // A third chain through this point would have had an event here, and those come first.
      endPlainly(number);
    } else {
      meetOn(outlines.chains[number]);
    }
  }

  /** Starts a chain and the next, where nothing else is; false if they lie on each other. */
  private boolean startPlainly(int left, int number) {
    Chain[] chains = outlines.chains;
    int order = Points.leftOf(now, chains[number].lower, chains[number + 1].lower);
    if (order == 0) {
      return false;
    }
    stops.removeFirst();
    int swap = ~order >>> 31;
    int aNumber = number + swap;
    int bNumber = number + 1 - swap;
    Chain a = chains[aNumber];
    Chain b = chains[bNumber];
    a.tied = false;
    b.tied = false;
    arcs.addPeak(now, chainAt(left), a, aNumber, b, bNumber);
    a.slot = line.insertAfter(left);
    b.slot = line.insertAfter(a.slot);
    line.setChain(a.slot, aNumber);
    line.setChain(b.slot, bNumber);
    findEvents(left, b.slot);
    return true;
  }

  /** Ends a chain and the next, where nothing else is. */
  private void endPlainly(int number) {
    stops.removeFirst();
    Chain a = outlines.chains[number];
    Chain b = outlines.chains[number + 1];
    arcs.addValley(now, a, b);
    line.remove(a.slot);
    int left = line.previous(b.slot);
    line.remove(b.slot);
    findEvents(left, left);
  }

  /** Handles the node at the grid point {@link #now}, which is on a chain. */
  private void meetOn(Chain chain) {
    int left = line.previous(chain.slot);
    while (passesHere(left)) {
      left = line.previous(left);
    }
    meet(left);
  }

  /** Handles the node at the grid point {@link #now}, which is just right of a slot. */
  private void meet(int left) {
    arcs.beginNode(now, chainAt(left));
    below.clear();
    int right = line.next(left);
    for (; passesHere(right); right = line.next(right)) {
      Chain chain = chainAt(right);
      arcs.close(chain);
      if (chain.bottom == now) {
        events.remove(line.chain(right));
      } else {
        if (chain.lower == now) {
          chain.advance(outlines.points);
        }
        below.add(line.chain(right));
      }
    }
    Chain[] chains = outlines.chains;
    for (; !stops.isEmpty() && stops.firstPoint() == now; stops.removeFirst()) {
      if (stops.firstIsTop()) {
        int chain = stops.firstChain();
        below.add(chain);
        if (chains[chain].sharesTop) {
          below.add(chain + 1);
        }
      }
    }
    below.sort(0, below.size(), byDirection);
    for (int i = 0; i < below.size(); i++) {
      Chain chain = chains[below.get(i)];
      chain.tied =
          i + 1 < below.size()
              && Points.leftOf(now, chain.lower, chains[below.get(i + 1)].lower) == 0;
      touched |= chain.tied;
    }
    finishNode(left, right);
    if (arcs.atNode.size() > 2) {
      touched = true;
      if (strict && faultyOwner == 0) {
        fail(touchCheck.crossingOwner(now), now);
      }
    }
  }

  /** Exchanges a chain with its right neighbour, each along with the chains that lie on it. */
  private void cross(Chain chain) {
    int left = line.previous(chain.slot);
    Chain other = chainAt(line.next(chain.slot));
    rounded = true;
    if (!chainAt(left).tied && !other.tied) {
      crossPlainly(left, chain, other);
      return;
    }
    while (chainAt(left).tied) {
      left = line.previous(left);
    }
    arcs.beginNode(chain.crossing, chainAt(left));
    int middle = line.next(chain.slot);
    int leftOwners = closeTied(line.next(left));
    int rightOwners = closeTied(middle);
    fail(Integer.lowestOneBit(leftOwners & rightOwners), chain.crossing);
    below.clear();
    int right = addTied(middle);
    addTied(line.next(left));
    finishNode(left, right);
  }

  /** The same for just two chains, which is nearly every crossing. */
  private void crossPlainly(int left, Chain a, Chain b) {
    int first = a.slot;
    int second = b.slot;
    int aNumber = line.chain(first);
    int bNumber = line.chain(second);
    a.seek(outlines.points, now);
    b.seek(outlines.points, now);
    arcs.beginNode(a.crossing, chainAt(left));
    arcs.close(a);
    arcs.close(b);
    arcs.open(b, bNumber);
    arcs.open(a, aNumber);
    arcs.endNode();
    line.setChain(first, bNumber);
    line.setChain(second, aNumber);
    b.slot = first;
    a.slot = second;
    findEvents(left, second);
  }

  /** Closes the arcs of the chains that lie on each other from a slot on; gives their owners. */
  private int closeTied(int first) {
    int owners = 0;
    for (int slot = first; ; slot = line.next(slot)) {
      Chain chain = chainAt(slot);
      chain.seek(outlines.points, now);
      arcs.close(chain);
      owners |= chain.owner;
      if (!chain.tied) {
        return owners;
      }
    }
  }

  /** Sends the chains that lie on each other from a slot on below; gives the slot after them. */
  private int addTied(int first) {
    for (int slot = first; ; slot = line.next(slot)) {
      below.add(line.chain(slot));
      if (!chainAt(slot).tied) {
        return line.next(slot);
      }
    }
  }

  /** Puts the chains below the node between two slots, in place of those that were there. */
  private void finishNode(int left, int right) {
    arcs.open(outlines.chains, below);
    arcs.endNode();
    int slot = left;
    for (int i = 0; i < below.size(); i++) {
      slot = line.next(slot) == right ? line.insertAfter(slot) : line.next(slot);
      line.setChain(slot, below.get(i));
      outlines.chains[below.get(i)].slot = slot;
    }
    while (line.next(slot) != right) {
      line.remove(line.next(slot));
    }
    findEvents(left, slot);
  }

  /**
   * Finds the events of the slots from left to right, inclusive; {@link SweepLine#END} has none.
   */
  private void findEvents(int left, int right) {
    for (int slot = right; slot != left; slot = line.previous(slot)) {
      findEvent(slot);
    }
    if (left != SweepLine.END) {
      findEvent(left);
    }
  }

  /** Goes on with a search, by whole blocks if the two chains are far enough apart. */
  private void searchOn(Chain a) {
    Chain b = chainAt(line.next(a.slot));
    a.seek(outlines.points, now);
    b.seek(outlines.points, now);
    long until = blocks.apartUntil(a, b, BLOCK_REACH);
    if (until <= now) {
      findEvent(a.slot);
    } else if (until == Math.min(a.bottom, b.bottom)) {
      events.remove(line.chain(a.slot));
    } else {
      events.set(line.chain(a.slot), Events.SEARCH, until);
    }
  }

  /** Follows a chain and its right neighbour down until they meet, one ends, or reach runs out. */
  private void findEvent(int slot) {
    int number = line.chain(slot);
    Chain a = outlines.chains[number];
    Chain b = chainAt(line.next(slot));
    if (b == outside || a.maxX < b.minX) {
      events.remove(number);
      return;
    }
    long[] points = outlines.points;
    a.seek(points, now);
    b.seek(points, now);
    long aUpper = a.upper;
    long aLower = a.lower;
    long bUpper = b.upper;
    long bLower = b.lower;
    int aIndex = a.vertex + a.step;
    int bIndex = b.vertex + b.step;
    long end = Math.min(a.bottom, b.bottom);
    for (int steps = 0; ; steps++) {
      boolean aFirst = aLower < bLower;
      long point = aFirst ? aLower : bLower;
      int apart;
      if (Points.apartInX(aUpper, aLower, bUpper, bLower)) {
        apart = 1;
      } else if (aFirst) {
        apart = Points.leftOf(bUpper, bLower, point);
      } else {
        apart = -Points.leftOf(aUpper, aLower, point);
      }
      if (apart < 0) {
        addCrossing(number, b, aUpper, aLower, bUpper, bLower);
        return;
      } else if (point == end && (apart > 0 || a.bottom == b.bottom)) {
        // The stop at this point sees to the rest.
        events.remove(number);
        return;
      } else if (apart == 0) {
        events.set(number, Events.MEETING, point);
        return;
      } else if (steps == VERTEX_REACH) {
        events.set(number, Events.SEARCH, point);
        return;
      } else if (aFirst) {
        aUpper = aLower;
        aIndex += a.step;
        aLower = points[aIndex];
      } else {
        bUpper = bLower;
        bIndex += b.step;
        bLower = points[bIndex];
      }
    }
  }

  private void addCrossing(
      int number, Chain b, long aUpper, long aLower, long bUpper, long bLower) {
    int x0 = Points.x(aUpper);
    int y0 = Points.y(aUpper);
    int x1 = Points.x(aLower);
    int y1 = Points.y(aLower);
    Points.cross(bUpper, bLower, aUpper, atUpper);
    Points.cross(bUpper, bLower, aLower, atLower);
    fraction.setZeroOf(atUpper, atLower);
    int x = fraction.interpolate(x0, x1);
    int y = fraction.interpolate(y0, y1);
    Chain a = outlines.chains[number];
    a.crossing = Points.of(x, y);
    fail(a.owner & b.owner, a.crossing);
    int belowRow = fraction.roundingError(y0, y1, y);
    if (belowRow != 0) {
      events.set(number, Events.CROSSING, Points.of(Integer.MIN_VALUE, belowRow > 0 ? y + 1 : y));
    } else {
      int pastColumn = fraction.roundingError(x0, x1, x);
      int kind = pastColumn == 0 ? Events.MEETING : Events.CROSSING;
      events.set(number, kind, Points.of(pastColumn > 0 ? x + 1 : x, y));
    }
  }

  private void fail(int owner, long point) {
    if (owner != 0) {
      faultyOwner = owner;
      fault = point;
    }
  }

  private boolean passesHere(int slot) {
    return slot != SweepLine.END && chainAt(slot).sideOf(outlines.points, now) == 0;
  }

  private Chain chainAt(int slot) {
    return slot == SweepLine.END ? outside : outlines.chains[line.chain(slot)];
  }

  /** From left to right below the node; of chains that lie on each other, the subject's first. */
  private int compareDirections(int a, int b) {
    int order = Points.leftOf(now, outlines.chains[a].lower, outlines.chains[b].lower);
    return order != 0 ? order : a - b;
  }
}
