package dev.edgewalk.internal.coverage;

import dev.edgewalk.geom.FillRule;
import dev.edgewalk.internal.scan.ClipRect;
import dev.edgewalk.math.Fixed;
import java.util.Arrays;

/**
 * Sums a row again with the fill rule applied first, so that only edges which border the inside add
 * area. The row's edges are grouped by overlap from left to right. Between groups the winding
 * number is the same over the row's whole height. A group is mostly one edge, which borders the
 * inside or does not; any other goes to {@link Knot}.
 */
final class Untangler {
  private final Cells cells;
  private final ClipRect clip;
  private final Knot knot;

  /** Starts a list of edges for each row to sum, and one of those that lie below them all. */
  private final int[] firstJoining = new int[Cells.ROWS + 1];

  private Strand[] strands = new Strand[0];
  private long[] active = new long[0];
  private int activeCount;

  Untangler(Cells cells, ClipRect clip) {
    this.clip = clip;
    this.cells = cells;
    knot = new Knot(cells);
  }

  /** Takes the store of edges, whenever it has grown. */
  void use(Strand[] all) {
    strands = all;
    active = new long[all.length];
    knot.use(all);
  }

  /**
   * Sums some rows of a strip again. Only the clip's columns come out right.
   *
   * @param edges the numbers of the strip's edges, {@code count} in all
   * @param top the strip's first row in the framebuffer
   * @param rows a bit for each row to sum
   */
  void sum(int[] edges, int count, int top, long rows, FillRule rule) {
    Arrays.fill(firstJoining, -1);
    for (int i = 0; i < count; i++) {
      Strand strand = strands[edges[i]];
      int from = Math.max(0, (strand.topY >> Fixed.SHIFT) - top);
      int row = Long.numberOfTrailingZeros(rows & -1L << from);
      strand.next = firstJoining[row];
      firstJoining[row] = edges[i];
    }
    activeCount = 0;
    for (long left = rows; left != 0; left &= left - 1) {
      int row = Long.numberOfTrailingZeros(left);
      for (int edge = firstJoining[row]; edge >= 0; edge = strands[edge].next) {
        active[activeCount++] = edge;
      }
      moveTo((top + row) << Fixed.SHIFT);
      sumRow(row, rule == FillRule.EVEN_ODD ? 1 : -1);
    }
  }

  private void sumRow(int row, int insideBits) {
    cells.restart(row);
    int winding = 0;
    for (int next = 0; next < activeCount; ) {
      int first = next;
      int lowX = Keys.position(active[first]);
      if (lowX >> Fixed.SHIFT >= clip.right) {
        cells.addAtRight(row, -Knot.inside(winding, insideBits) * Fixed.ONE);
        break;
      }
      Strand strand = strands[Keys.edge(active[next++])];
      int highX = Math.max(strand.fromX, strand.toX);
      long descent = strand.direction * (long) (strand.toY - strand.fromY);
      for (; next < activeCount && Keys.position(active[next]) <= highX; next++) {
        Strand other = strands[Keys.edge(active[next])];
        highX = Math.max(highX, Math.max(other.fromX, other.toX));
        descent += other.direction * (long) (other.toY - other.fromY);
      }
      int before = winding;
      winding += (int) (descent >> Fixed.SHIFT);
      int weight = Knot.inside(winding, insideBits) - Knot.inside(before, insideBits);
      if (highX >> Fixed.SHIFT < clip.left) {
        cells.addAtLeft(row, weight * Fixed.ONE);
      } else if (next - first == 1) {
        cells.add(row, lowX, highX, Fixed.ONE, strand.steepness, weight);
      } else {
        knot.resolve(row, active, first, next, before, insideBits);
      }
    }
  }

  /** Moves the edges into a row, sorted by their leftmost point there. */
  private void moveTo(int rowTop) {
    int kept = 0;
    for (int i = 0; i < activeCount; i++) {
      int edge = Keys.edge(active[i]);
      Strand strand = strands[edge];
      if (strand.bottomY > rowTop) {
        strand.enter(rowTop);
        active[kept++] = Keys.of(Math.min(strand.fromX, strand.toX), edge);
      }
    }
    activeCount = kept;
    Keys.sort(active, kept);
  }
}
