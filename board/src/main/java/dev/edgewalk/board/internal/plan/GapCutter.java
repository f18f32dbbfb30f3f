package dev.edgewalk.board.internal.plan;

/** Cuts a box at unchanged rows or columns, which may be too thin for a grid of cells to show. */
final class GapCutter {
  private GapCutter() {}

  /** Cuts a tight box at every run of unchanged rows that holds more than {@code price} pixels. */
  static void cutRows(ChangeMap changes, long box, int price, Windows out) {
    out.clear();
    int left = Box.left(box);
    int right = Box.right(box);
    int top = Box.top(box);
    int bottom = top + 1;
    for (int y = bottom; y < Box.bottom(box); y++) {
      if (!changes.isClear(y, left, right)) {
        if ((y - bottom) * (right - left) > price) {
          out.add(changes.tighten(Box.of(left, top, right, bottom)));
          top = y;
        }
        bottom = y + 1;
      }
    }
    out.add(changes.tighten(Box.of(left, top, right, bottom)));
  }

  /** Does the same at unchanged columns. */
  static void cutColumns(ChangeMap changes, long box, int price, Windows out) {
    out.clear();
    int top = Box.top(box);
    int bottom = Box.bottom(box);
    int end = Box.right(box);
    int left = Box.left(box);
    changes.mergeRows(left, top, end, bottom);
    for (int right = changes.nextColumn(left, end, false); right < end; ) {
      int next = changes.nextColumn(right, end, true);
      if ((next - right) * (bottom - top) > price) {
        out.add(left, top, right, bottom);
        left = next;
      }
      right = changes.nextColumn(next, end, false);
    }
    out.add(left, top, end, bottom);
    for (int i = 0; i < out.count(); i++) {
      out.set(i, changes.tighten(out.get(i)));
    }
  }
}
