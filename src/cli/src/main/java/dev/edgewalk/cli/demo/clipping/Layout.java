package dev.edgewalk.cli.demo.clipping;

import dev.edgewalk.cli.scene.Stage;

/**
 * Where two panels go: beside each other or, where that makes them much larger, one above the
 * other. Each is a square with a title above it and a caption below.
 *
 * @param radius half the side of a square
 * @param stacked whether the second panel is below the first
 * @param cellWidth the room that a panel has, text included
 * @param cellHeight likewise
 * @param left where the first cell starts
 * @param narrow whether titles need two lines and captions must be short
 */
public record Layout(
    int radius, boolean stacked, int cellWidth, int cellHeight, int left, boolean narrow) {
  /** The height of a line of text. */
  public static final int LINE = 11;

  /** The longest title. */
  private static final int TITLE_WIDTH = 18 * 6 + 8;

  /** Fits the panels to a screen. */
  public static Layout of(Stage stage) {
    int margin = stage.round() ? stage.width() / 20 : 0;
    Layout beside = fit(false, stage.width() / 2 - margin, stage.height(), margin);
    Layout above = fit(true, stage.width(), stage.height() / 2, 0);
    return 4 * above.radius > 5 * beside.radius && !stage.round() ? above : beside;
  }

  /** The x of the middle of panel 0 or 1. */
  public int centerX(int panel) {
    return left + cellWidth / 2 + (stacked ? 0 : panel * cellWidth);
  }

  /** The y of the middle of panel 0 or 1. */
  public int centerY(int panel) {
    return (cellHeight + (narrow ? LINE : 0)) / 2 + (stacked ? panel * cellHeight : 0);
  }

  /** The panel that a pixel is nearest to. */
  public int panelAt(int x, int y) {
    return (stacked ? y >= cellHeight : x >= left + cellWidth) ? 1 : 0;
  }

  private static Layout fit(boolean stacked, int width, int height, int left) {
    boolean narrow = width < TITLE_WIDTH;
    int side = Math.min(width, height - (narrow ? 3 : 2) * LINE - 4);
    return new Layout(Math.max(1, side / 2 - 2), stacked, width, height, left, narrow);
  }
}
