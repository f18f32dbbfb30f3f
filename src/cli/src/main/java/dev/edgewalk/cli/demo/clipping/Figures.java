package dev.edgewalk.cli.demo.clipping;

import dev.edgewalk.geom.Polygon;
import dev.edgewalk.math.Fixed;
import org.jspecify.annotations.Nullable;

/** A turning comb and a convex window, in pixels from a panel's middle. Vertices can be moved. */
public final class Figures {
  // Both in hundredths of the panel's radius.
  private static final int[] COMB = {
    -68, -64, -46, -74, -44, 46, -14, 46, -12, -94, 12, -94, 14, 46, 44, 46, 46, -74, 68, -64, 68,
    64, 0, 90, -68, 64
  };
  private static final int[] CORNERS = {-94, -14, -60, -52, 90, -34, 88, 22, -70, 14};
  private static final int TURN_MILLIS = 24_000;
  private static final int FIRST_ANGLE = Fixed.of(14);
  private static final int GRAB_DISTANCE = Fixed.of(12);

  private final int radius;
  private final Polygon upright = new Polygon(COMB.length / 2);
  private final Polygon subject = new Polygon(COMB.length / 2);
  private final Polygon window = new Polygon(CORNERS.length / 2);
  private int sin;
  private int cos;
  private @Nullable Polygon held;
  private int heldVertex;

  /** Makes the figures for a panel that reaches {@code radius} pixels each way. */
  public Figures(int radius) {
    this.radius = radius;
    reset();
    turnTo(0);
  }

  /** The comb as it is turned now. */
  public Polygon subject() {
    return subject;
  }

  /** The window, which a user may have made concave. */
  public Polygon window() {
    return window;
  }

  /** Puts every vertex back. */
  public void reset() {
    fill(upright, COMB);
    fill(window, CORNERS);
  }

  /** Turns the subject to where it is at a time. */
  public void turnTo(long millis) {
    int angle = FIRST_ANGLE + (int) (millis % TURN_MILLIS * Fixed.of(360) / TURN_MILLIS);
    sin = Fixed.sin(angle);
    cos = Fixed.cos(angle);
    subject.set(upright);
    for (int i = 0; i < upright.vertexCount(); i++) {
      setTurned(subject, i, upright.xFx(i), upright.yFx(i), sin);
    }
  }

  /** Takes hold of the vertex nearest to a pixel, if one is near. */
  public void grab(int x, int y) {
    held = null;
    grabIfNearer(window, x, y, grabIfNearer(subject, x, y, GRAB_DISTANCE));
  }

  /** Moves the vertex that is held, but not out of the panel, where it could not be reached. */
  public void moveHeld(int x, int y) {
    int insideX = Fixed.of(Math.max(-radius, Math.min(radius, x)));
    int insideY = Fixed.of(Math.max(-radius, Math.min(radius, y)));
    if (held == window) {
      window.setVertexFx(heldVertex, insideX, insideY);
    } else if (held == subject) {
      setTurned(upright, heldVertex, insideX, insideY, -sin);
    }
  }

  private int grabIfNearer(Polygon polygon, int x, int y, int limit) {
    int least = limit;
    for (int i = 0; i < polygon.vertexCount(); i++) {
      int distance = Fixed.hypot(polygon.xFx(i) - Fixed.of(x), polygon.yFx(i) - Fixed.of(y));
      if (distance < least) {
        least = distance;
        held = polygon;
        heldVertex = i;
      }
    }
    return least;
  }

  private void setTurned(Polygon polygon, int vertex, int x, int y, int sine) {
    polygon.setVertexFx(
        vertex, Fixed.mul(x, cos) - Fixed.mul(y, sine), Fixed.mul(x, sine) + Fixed.mul(y, cos));
  }

  private void fill(Polygon polygon, int[] hundredths) {
    int unit = Fixed.of(radius) / 100;
    polygon.clear();
    for (int i = 0; i < hundredths.length; i += 2) {
      polygon.lineToFx(hundredths[i] * unit, hundredths[i + 1] * unit);
    }
  }
}
