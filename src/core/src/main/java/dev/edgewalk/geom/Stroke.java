package dev.edgewalk.geom;

import dev.edgewalk.math.Fixed;
import java.util.Objects;

/**
 * The pen that a path is stroked with. It never changes, so make it once, at set-up.
 *
 * <pre>{@code
 * Stroke pen = Stroke.of(6).withCap(Stroke.Cap.ROUND).withJoin(Stroke.Join.ROUND);
 * }</pre>
 */
public final class Stroke {
  /** How an open part ends. */
  public enum Cap {
    /** Square across the end point. A part of no length paints nothing. */
    BUTT,
    /** With a half circle. A part of no length paints a dot. */
    ROUND,
    /** Square, half the width past the end point. A part of no length paints an upright square. */
    SQUARE
  }

  /** What the outside of a corner looks like. */
  public enum Join {
    /** Pointed, or as {@link #BEVEL} where the point would pass the mitre limit. */
    MITER,
    /** Round. */
    ROUND,
    /** Cut off straight. */
    BEVEL
  }

  private final int widthFx;
  private final Cap cap;
  private final Join join;
  private final int miterLimitFx;

  private Stroke(int widthFx, Cap cap, Join join, int miterLimitFx) {
    this.widthFx = widthFx;
    this.cap = Objects.requireNonNull(cap, "cap");
    this.join = Objects.requireNonNull(join, "join");
    this.miterLimitFx = miterLimitFx;
  }

  /**
   * A pen of a width in whole pixels, with SVG's defaults: butt caps, mitre joins and a limit of 4.
   *
   * @throws IllegalArgumentException outside 0 to 32767
   */
  public static Stroke of(int width) {
    return ofFx(Fixed.of(width));
  }

  /**
   * The same for a 16.16 width. A width of 0 paints nothing.
   *
   * @throws IllegalArgumentException if the width is negative
   */
  public static Stroke ofFx(int width) {
    if (width < 0) {
      throw new IllegalArgumentException("a stroke's width must not be negative");
    }
    return new Stroke(width, Cap.BUTT, Join.MITER, 4 * Fixed.ONE);
  }

  /** A copy with other caps. */
  public Stroke withCap(Cap newCap) {
    return new Stroke(widthFx, newCap, join, miterLimitFx);
  }

  /** A copy with other joins. */
  public Stroke withJoin(Join newJoin) {
    return new Stroke(widthFx, cap, newJoin, miterLimitFx);
  }

  /**
   * A copy with another mitre limit: how many widths a corner may measure from inside to tip.
   *
   * @throws IllegalArgumentException if the 16.16 limit is under 1.0
   */
  public Stroke withMiterLimitFx(int limit) {
    if (limit < Fixed.ONE) {
      throw new IllegalArgumentException(
          "a mitre limit is 16.16 and at least Fixed.ONE, not " + limit);
    }
    return new Stroke(widthFx, cap, join, limit);
  }

  /** The width in 16.16. */
  public int widthFx() {
    return widthFx;
  }

  /** How open parts end. */
  public Cap cap() {
    return cap;
  }

  /** What corners look like. */
  public Join join() {
    return join;
  }

  /** The mitre limit in 16.16. */
  public int miterLimitFx() {
    return miterLimitFx;
  }
}
