package dev.edgewalk.internal.sweep;

import dev.edgewalk.geom.Polygon;

/** Lays one polygon over another, and gives what a rule keeps of them as valid rings. */
public final class Overlay {
  /** The rule that keeps what both polygons cover. */
  public static final int INTERSECTION = 1 << (Outlines.SUBJECT | Outlines.WINDOW);

  /** The rule that keeps what the subject alone covers. */
  public static final int DIFFERENCE = 1 << Outlines.SUBJECT;

  private final Polygon nothing = new Polygon(0);
  private final Sweep exact = new Sweep();
  private final Walk exactWalk = new Walk(exact);
  private final SnapRounder snapRounder = new SnapRounder(exact);
  private final Sweep rounded = new Sweep();
  private final Walk roundedWalk = new Walk(rounded);
  private final Lists lists = new Lists(exact, exactWalk);

  /** Makes an overlay whose scratch space grows with use. */
  public Overlay() {}

  /** Finds where the polygons meet; false if one crosses itself. */
  public boolean sweep(Polygon subject, Polygon window, int rule) {
    exact.outlines.clear();
    exact.outlines.add(subject, Outlines.SUBJECT);
    exact.outlines.add(window, Outlines.WINDOW);
    return exact.run(rule, true);
  }

  /** Sweeps one polygon, keeping all of it. */
  public boolean sweep(Polygon polygon) {
    return sweep(polygon, nothing, DIFFERENCE);
  }

  /** After a failed sweep: whether it is the subject that crosses itself. */
  public boolean subjectIsFaulty() {
    return exact.faultyOwner == Outlines.SUBJECT;
  }

  /** After a failed sweep: the place of the crossing, packed as in {@link Points}. */
  public long fault() {
    return exact.fault;
  }

  /** Whether the rule keeps any area, before rounding. */
  public boolean hasResult() {
    return exact.arcs.hasResult;
  }

  /** Whether any edges touch, other than neighbours at their vertex, or a ring is one point. */
  public boolean hasContact() {
    return exact.touched || exact.outlines.hasDot;
  }

  /** Writes the result of a good sweep, once, and gives the number of its pieces. */
  public int write(Polygon result) {
    exactWalk.findPieces();
    if (!exact.rounded) {
      exactWalk.write(result);
      return exactWalk.shells.size();
    }
    // Rounding may have closed a gap or flattened a sliver: a second sweep sees what is left.
    exactWalk.write(rounded.outlines);
    if (!rounded.run(DIFFERENCE, false)) {
      snapRounder.write(exactWalk, result);
      rounded.outlines.clear();
      rounded.outlines.add(result, Outlines.SUBJECT);
      if (!rounded.run(DIFFERENCE, false)) {
        throw new AssertionError("snap rounding left edges that cross");
      }
    }
    roundedWalk.findPieces();
    roundedWalk.write(result);
    return roundedWalk.shells.size();
  }

  /** Reports both vertex lists and then the walk of the result that was last written. */
  public void replay(Lists.Visitor visitor) {
    lists.replay(visitor);
  }
}
