package dev.edgewalk.clip;

import dev.edgewalk.geom.Polygon;
import dev.edgewalk.internal.sweep.Lists;
import dev.edgewalk.internal.sweep.Overlay;
import dev.edgewalk.internal.sweep.Points;
import org.jspecify.annotations.Nullable;

/**
 * Clips any polygon by any other, into separate pieces with no bridges.
 *
 * <p>Both may be concave and have holes and several parts. Their rings may run either way: a ring
 * inside another is a hole, as under the even-odd rule. Rings may touch and share edges, but must
 * not cross themselves or other rings of the same polygon.
 *
 * <p>In a result each piece is a clockwise shell followed by its counterclockwise holes, so {@code
 * Polygons.orientation} tells where a piece begins and either fill rule paints it. No ring touches
 * itself, and rings meet only at single points. Decisions are exact; crossings are then rounded to
 * the nearest 16.16 value, and what that flattens is dropped. The result may be one of the inputs.
 *
 * <p>A clipper keeps its scratch space, so it allocates nothing once that has grown, and serves one
 * thread.
 */
public final class WeilerAtherton {
  private final Overlay overlay = new Overlay();
  private @Nullable Forwarder forwarder;

  /** Makes a clipper whose scratch space grows with use. */
  public WeilerAtherton() {}

  /**
   * Keeps what is inside the window.
   *
   * @return the number of pieces
   * @throws SelfCrossingException if either polygon crosses itself; the result is then unchanged
   */
  public int intersection(Polygon subject, Polygon window, Polygon result) {
    return finish(overlay.sweep(subject, window, Overlay.INTERSECTION), result);
  }

  /** Keeps what is outside the window, on the terms of {@link #intersection}. */
  public int difference(Polygon subject, Polygon window, Polygon result) {
    return finish(overlay.sweep(subject, window, Overlay.DIFFERENCE), result);
  }

  /** Keeps all of a polygon, in the form of a result, on the terms of {@link #intersection}. */
  public int normalize(Polygon subject, Polygon result) {
    return finish(overlay.sweep(subject), result);
  }

  /** Sets who hears the steps of each clip, or nobody. */
  public void setListener(@Nullable WalkListener listener) {
    forwarder = listener == null ? null : new Forwarder(listener);
  }

  private int finish(boolean swept, Polygon result) {
    if (!swept) {
      throw new SelfCrossingException(overlay);
    }
    int pieces = overlay.write(result);
    if (forwarder != null) {
      overlay.replay(forwarder);
    }
    return pieces;
  }

  private record Forwarder(WalkListener listener) implements Lists.Visitor {
    @Override
    public void listed(boolean subject, boolean startsRing, long point, int kind) {
      WalkListener.Kind named =
          switch (kind) {
            case Lists.ENTERING -> WalkListener.Kind.ENTERING;
            case Lists.LEAVING -> WalkListener.Kind.LEAVING;
            case Lists.TOUCHING -> WalkListener.Kind.TOUCHING;
            default -> WalkListener.Kind.VERTEX;
          };
      listener.listedFx(Role.of(subject), startsRing, Points.x(point), Points.y(point), named);
    }

    @Override
    public void walked(boolean subject, boolean startsRing, long point) {
      listener.walkedFx(Role.of(subject), startsRing, Points.x(point), Points.y(point));
    }
  }
}
