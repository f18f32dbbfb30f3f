package dev.edgewalk.internal.shape;

import static dev.edgewalk.internal.curve.Direction.ONE;
import static dev.edgewalk.internal.curve.Direction.times;

import dev.edgewalk.geom.Stroke;
import dev.edgewalk.internal.curve.Arc;
import dev.edgewalk.internal.curve.Direction;
import dev.edgewalk.internal.curve.Flattener;
import dev.edgewalk.internal.curve.LineSink;
import dev.edgewalk.internal.math.Affine;
import dev.edgewalk.internal.math.Wide;
import dev.edgewalk.math.Fixed;

/**
 * Turns a path into the rings round its stroke, to be filled once under the non-zero rule.
 *
 * <p>The rings are the sum of one clockwise piece for each line, join and cap, less the edges that
 * neighbours share: on the inside of a corner the rim goes in to the corner itself. So pieces may
 * overlap but never cancel, however short a line is beside the width.
 *
 * <p>The pen is round before the transform. So the work is done in pen space, which is the canvas's
 * with as many more fraction bits as the transform enlarges by, and the rings are mapped last.
 */
final class Stroker implements LineSink {
  /** Takes the path's curves, in pen space. */
  final Flattener flattener = new Flattener(this);

  private final LineSink out;
  private final Affine transform;
  private final Rim left = new Rim();
  private final Rim right = new Rim();
  private final Direction heading = new Direction();
  private final Direction firstHeading = new Direction();
  private final Direction next = new Direction();
  private final Direction middle = new Direction();
  private Stroke stroke = Stroke.of(1);
  private int extraBits;
  private long radius;
  private long tolerance;
  private long startX;
  private long startY;
  private long x;
  private long y;

  /** Whether the part has any segment, and whether it has one with a length. */
  private boolean drawn;

  private boolean moving;

  /** Whether the next turn is one between segments, and not one within a curve. */
  private boolean atCorner;

  Stroker(LineSink out, Affine transform) {
    this.out = out;
    this.transform = transform;
  }

  /** Takes the pen, for a framebuffer whose size and tolerance are given in 16.16. */
  void begin(Stroke pen, long width, long height, long deviceTolerance) {
    stroke = pen;
    long stretch = Math.max(1, transform.stretch());
    extraBits = Math.min(10, Math.max(0, 63 - Long.numberOfLeadingZeros(stretch) - Fixed.SHIFT));
    radius = transform.determinant() == 0 ? 0 : ((long) pen.widthFx() << extraBits) >> 1;
    tolerance = (deviceTolerance << (Fixed.SHIFT + extraBits)) / stretch;
    drawn = false;
    moving = false;
    long lowX = Long.MAX_VALUE;
    long lowY = Long.MAX_VALUE;
    long highX = Long.MIN_VALUE;
    long highY = Long.MIN_VALUE;
    for (int corner = 0; corner < 4; corner++) {
      long cornerX = (corner & 1) * width;
      long cornerY = (corner >> 1) * height;
      long seenX = radius == 0 ? 0 : toPenSpace(transform.unmapX(cornerX, cornerY));
      long seenY = radius == 0 ? 0 : toPenSpace(transform.unmapY(cornerX, cornerY));
      lowX = Math.min(lowX, seenX - (2L << extraBits));
      lowY = Math.min(lowY, seenY - (2L << extraBits));
      highX = Math.max(highX, seenX + (2L << extraBits));
      highY = Math.max(highY, seenY + (2L << extraBits));
    }
    flattener.setTolerance(tolerance, radius);
    flattener.setView(lowX - radius, lowY - radius, highX + radius, highY + radius);
    left.flattener.setTolerance(tolerance, 0);
    left.flattener.setView(lowX, lowY, highX, highY);
    right.flattener.setTolerance(tolerance, 0);
    right.flattener.setView(lowX, lowY, highX, highY);
  }

  /** Converts a coordinate of the canvas. No shape reaches past 2^33 pixels. */
  long toPenSpace(long coordinate) {
    return Math.max(-1L << 49, Math.min(1L << 49, coordinate)) << extraBits;
  }

  /** Says that a new segment of the path starts, so that the pen's join applies. */
  void corner() {
    atCorner = true;
  }

  @Override
  public void moveTo(long newX, long newY) {
    endPart();
    startX = newX;
    startY = newY;
    x = newX;
    y = newY;
  }

  @Override
  public void lineTo(long newX, long newY) {
    drawn = true;
    if (next.point(newX - x, newY - y)) {
      turn();
      goTo(newX, newY);
    }
  }

  @Override
  public void bendTo(long newX, long newY, long startDx, long startDy, long endDx, long endDy) {
    if (next.point(startDx, startDy)) {
      turn();
    }
    if (moving && next.point(endDx, endDy) && isGentle(newX - x, newY - y)) {
      drawn = true;
      heading.set(next);
      goTo(newX, newY);
      return;
    }
    lineTo(newX, newY);
    if (next.point(endDx, endDy)) {
      turn();
    }
  }

  @Override
  public void close() {
    corner();
    lineTo(startX, startY);
    if (moving) {
      corner();
      next.set(firstHeading);
      turn();
      send(left, true, true);
      send(right, false, true);
      drawn = false;
    }
    endPart();
  }

  /** Caps the part that is open, if any, and sends it. */
  void endPart() {
    if (drawn && !moving && stroke.cap() != Stroke.Cap.BUTT) {
      next.point(1, 0);
      turn();
    }
    if (drawn && moving) {
      cap(left, x, y, heading.x, heading.y);
      send(left, true, true);
      send(right, false, false);
      left.moveTo(right.x(0), right.y(0));
      cap(left, startX, startY, -firstHeading.x, -firstHeading.y);
      send(left, true, false);
    }
    drawn = false;
    moving = false;
  }

  /**
   * Whether the pen can swing to {@link #next} while it moves by (dx, dy): the way must be as good
   * as straight, and neither side of the pen may run backward. One that stands still, as at the
   * centre of a pie, is allowed its rounding.
   */
  private boolean isGentle(long dx, long dy) {
    long cosine = heading.dot(next);
    long forward = times(dx, heading.x) + times(dy, heading.y);
    long sideways = times(dy, heading.x) - times(dx, heading.y);
    return cosine > ONE / 2
        && times(radius, ONE - cosine) <= 4 * tolerance
        && Math.abs(sideways) <= Math.min(8 * tolerance, forward / 2)
        && forward + tolerance / 2 > times(radius, Math.abs(heading.cross(next)));
  }

  private void goTo(long newX, long newY) {
    x = newX;
    y = newY;
    long outX = times(radius, heading.y);
    long outY = -times(radius, heading.x);
    left.lineTo(x + outX, y + outY);
    right.lineTo(x - outX, y - outY);
  }

  /** Turns on the spot to {@link #next}, or starts the rims in that direction. */
  private void turn() {
    if (!moving) {
      moving = true;
      firstHeading.set(next);
      left.moveTo(x + times(radius, next.y), y - times(radius, next.x));
      right.moveTo(x - times(radius, next.y), y + times(radius, next.x));
      heading.set(next);
    } else if (times(radius, Math.abs(next.x - heading.x) + Math.abs(next.y - heading.y))
        > tolerance / 2) {
      boolean clockwise = heading.cross(next) >= 0;
      Rim inner = clockwise ? right : left;
      inner.lineTo(x, y);
      // A pen that is round all over has painted the inner wedge already.
      if (!atCorner && (stroke.cap() != Stroke.Cap.ROUND || stroke.join() != Stroke.Join.ROUND)) {
        innerWedge(inner, clockwise ? -1 : 1);
      }
      join(clockwise ? left : right, clockwise ? 1 : -1);
      heading.set(next);
      goTo(x, y);
    }
    atCorner = false;
  }

  /** Adds what lies between the ends of the outer rim, which is the left one if side is 1. */
  private void join(Rim outer, int side) {
    Stroke.Join join = atCorner ? stroke.join() : Stroke.Join.ROUND;
    long cosine = heading.dot(next);
    long fromX = side * heading.y;
    long fromY = -side * heading.x;
    long toX = side * next.y;
    long toY = -side * next.x;
    if (join == Stroke.Join.ROUND) {
      swing(outer, heading, next, side);
    } else if (join == Stroke.Join.MITER && isWithinLimit(cosine)) {
      outer.lineTo(
          x + Wide.mulDiv(radius, fromX + toX, ONE + cosine),
          y + Wide.mulDiv(radius, fromY + toY, ONE + cosine));
    }
  }

  /**
   * Adds what the inner half of the pen sweeps as it turns within a curve. It shows where the pen
   * reaches past the centre of the curve.
   */
  private void innerWedge(Rim inner, int side) {
    inner.lineTo(x + side * times(radius, next.y), y - side * times(radius, next.x));
    swing(inner, next, heading, side);
    inner.lineTo(x + side * times(radius, heading.y), y - side * times(radius, heading.x));
    inner.lineTo(x, y);
  }

  /** Follows a side of the pen between two headings, unless a line is as good. */
  private void swing(Rim rim, Direction from, Direction to, int side) {
    if (times(radius, ONE - from.dot(to)) > 4 * tolerance) {
      middle.point(from.x - to.x, from.y - to.y);
      Arc arc = rim.arcAround(x, y, radius);
      arc.between(side * from.y, -side * from.x, middle.x, middle.y);
      arc.between(middle.x, middle.y, side * to.y, -side * to.x);
    }
  }

  /** The tip lies 1 / cos(turn / 2) radii out, and cos^2(turn / 2) is (1 + cos(turn)) / 2. */
  private boolean isWithinLimit(long cosine) {
    long limit = stroke.miterLimitFx();
    return Wide.compareProducts(limit * limit, ONE + cosine, 2L << 32, ONE) >= 0;
  }

  /** Goes clockwise round an end, from the left of the direction (dx, dy) to its right. */
  private void cap(Rim rim, long atX, long atY, long dx, long dy) {
    if (stroke.cap() == Stroke.Cap.ROUND) {
      Arc arc = rim.arcAround(atX, atY, radius);
      arc.between(dy, -dx, dx, dy);
      arc.between(dx, dy, -dy, dx);
    } else if (stroke.cap() == Stroke.Cap.SQUARE) {
      long aheadX = times(radius, dx);
      long aheadY = times(radius, dy);
      rim.lineTo(atX + aheadX + aheadY, atY + aheadY - aheadX);
      rim.lineTo(atX + aheadX - aheadY, atY + aheadY + aheadX);
    }
  }

  private void send(Rim rim, boolean forward, boolean startsRing) {
    for (int i = 0, count = radius == 0 ? 0 : rim.count(); i < count; i++) {
      int point = forward ? i : count - 1 - i;
      long mappedX = transform.mapX(rim.x(point), rim.y(point), extraBits);
      long mappedY = transform.mapY(rim.x(point), rim.y(point), extraBits);
      if (i == 0 && startsRing) {
        out.moveTo(mappedX, mappedY);
      } else {
        out.lineTo(mappedX, mappedY);
      }
    }
  }
}
