package dev.edgewalk.board.internal.driver;

import dev.edgewalk.board.profile.Board;

/**
 * How the controller must address its memory for a picture to appear turned on a board's glass.
 *
 * @param madctl the memory access control byte
 * @param width of the picture
 * @param height of the picture
 * @param offsetX added to every column address
 * @param offsetY added to every row address
 */
public record Orientation(int madctl, int width, int height, int offsetX, int offsetY) {
  private static final int MIRROR_ROWS = 0x80;
  private static final int MIRROR_COLUMNS = 0x40;
  private static final int EXCHANGE_AXES = 0x20;
  private static final int BGR = 0x08;
  private static final int[] BY_QUARTER_TURN = {
    0, EXCHANGE_AXES | MIRROR_COLUMNS, MIRROR_COLUMNS | MIRROR_ROWS, EXCHANGE_AXES | MIRROR_ROWS
  };

  /** Derives it for a rotation clockwise from the board's upright position. */
  public static Orientation of(Board board, int rotation) {
    int madctl = BY_QUARTER_TURN[(board.upright() + rotation) / 90 % 4];
    madctl ^= (board.mirrored() ? MIRROR_COLUMNS : 0) | (board.bgr() ? BGR : 0);
    int width = board.glassWidth();
    int height = board.glassHeight();
    // The controller mirrors its whole memory, so the margin on the far side comes first.
    int x = board.offsetX();
    int y = board.offsetY();
    x = (madctl & MIRROR_COLUMNS) == 0 ? x : board.memoryWidth() - width - x;
    y = (madctl & MIRROR_ROWS) == 0 ? y : board.memoryHeight() - height - y;
    return (madctl & EXCHANGE_AXES) == 0
        ? new Orientation(madctl, width, height, x, y)
        : new Orientation(madctl, height, width, y, x);
  }
}
