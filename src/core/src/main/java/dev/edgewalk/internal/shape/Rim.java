package dev.edgewalk.internal.shape;

import dev.edgewalk.internal.curve.Arc;
import dev.edgewalk.internal.curve.Flattener;
import dev.edgewalk.internal.curve.LineSink;
import java.util.Arrays;

/** The points along one side of a stroke, kept so that they can be replayed in either order. */
final class Rim implements LineSink {
  final Flattener flattener = new Flattener(this);
  private final Arc arc = new Arc(flattener);
  private long[] coordinates = new long[64];
  private int count;

  @Override
  public void moveTo(long x, long y) {
    count = 0;
    lineTo(x, y);
  }

  @Override
  public void lineTo(long x, long y) {
    if (2 * count == coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, 4 * count);
    }
    coordinates[2 * count] = x;
    coordinates[2 * count++ + 1] = y;
  }

  @Override
  public void close() {
    lineTo(x(0), y(0));
  }

  /** An arc round a centre, ready to go on from the last point. */
  Arc arcAround(long x, long y, long radius) {
    flattener.startAt(x(count - 1), y(count - 1));
    arc.around(x, y, radius, radius);
    return arc;
  }

  int count() {
    return count;
  }

  long x(int point) {
    return coordinates[2 * point];
  }

  long y(int point) {
    return coordinates[2 * point + 1];
  }
}
