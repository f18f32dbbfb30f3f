package dev.edgewalk.internal.scan;

import java.util.Arrays;

/**
 * The moments at which a polygon's active edges change, from top to bottom. Edges that follow one
 * another down the rows form a chain, so that only the top of a chain has to look for its place.
 */
final class EdgeEvents {
  /** An edge's number where it ends, or its negative where it starts a chain. Ends come first. */
  final int[] events;

  /** The edge that goes on where an edge ends, or {@link EdgeTable#NONE}. */
  final int[] successor;

  private final EdgeTable table;
  private final int[] tops;
  private final int[] rowEnds;

  EdgeEvents(EdgeTable table, int maxEdges, int rows) {
    this.table = table;
    events = new int[2 * maxEdges];
    successor = new int[maxEdges + 1];
    tops = new int[maxEdges];
    rowEnds = new int[rows + 1];
  }

  /** Lists the table's events, and returns their number. */
  int list() {
    return sort(linkChains());
  }

  // With masks of -1 for yes and 0 for no: whether a vertex is a turning point is a coin toss.
  private int linkChains() {
    int[] first = table.firstRow;
    int[] end = table.endRow;
    int[] direction = table.direction;
    int topCount = 0;
    int joinsPrevious = 0;
    for (int edge = 1; edge <= table.count; edge++) {
      int next = Math.min(edge + 1, table.count);
      int up = direction[edge] >> 31;
      int rowsApart = ((end[edge] ^ first[next]) & ~up) | ((first[edge] ^ end[next]) & up);
      int mismatch = rowsApart | (direction[edge] ^ direction[next]);
      int joinsNext = ~(mismatch | -mismatch) >> 31;
      int joinsBelow = (joinsPrevious & up) | (joinsNext & ~up);
      int joinsAbove = (joinsPrevious & ~up) | (joinsNext & up);
      successor[edge] = (edge + direction[edge]) & joinsBelow;
      tops[topCount] = edge;
      topCount += 1 + joinsAbove;
      joinsPrevious = joinsNext;
    }
    return topCount;
  }

  /** A counting sort by row. */
  private int sort(int topCount) {
    int[] first = table.firstRow;
    int[] end = table.endRow;
    Arrays.fill(rowEnds, table.top, table.bottom + 1, 0);
    for (int edge = 1; edge <= table.count; edge++) {
      rowEnds[end[edge]]++;
    }
    for (int i = 0; i < topCount; i++) {
      rowEnds[first[tops[i]]]++;
    }
    int total = 0;
    for (int row = table.top; row <= table.bottom; row++) {
      total += rowEnds[row];
      rowEnds[row] = total;
    }
    for (int i = 0; i < topCount; i++) {
      events[--rowEnds[first[tops[i]]]] = -tops[i];
    }
    for (int edge = 1; edge <= table.count; edge++) {
      events[--rowEnds[end[edge]]] = edge;
    }
    return total;
  }
}
