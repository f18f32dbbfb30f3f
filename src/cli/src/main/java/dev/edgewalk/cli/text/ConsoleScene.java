package dev.edgewalk.cli.text;

import dev.edgewalk.cli.scene.Scene;
import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.cli.style.Sheet;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.text.Font;
import java.util.List;

/**
 * Lines that scroll up as on a terminal. Unless a size is given the text shrinks, and then narrows,
 * to keep a table's rows whole. Headless, each line makes one frame.
 */
final class ConsoleScene implements Scene {
  private static final int SMALLEST = 10;
  private static final int NARROWEST_FX = Fixed.ONE * 3 / 5;

  private final Stage stage;
  private final LineFeed feed;
  private final Lettering lettering;
  private final int fixedSize;
  private final long maxFrames;
  private final Page page;
  private final Sheet sheet;
  private long shown = -1;

  /** Takes a size in pixels, or 0 to choose one, and the value of --frames. */
  ConsoleScene(Stage stage, LineFeed feed, Lettering lettering, int size, long maxFrames) {
    this.stage = stage;
    this.feed = feed;
    this.lettering = lettering;
    this.fixedSize = size;
    this.maxFrames = maxFrames;
    page = Page.of(stage, 2);
    sheet = new Sheet(stage);
    if (!stage.headless()) {
      feed.follow();
    }
  }

  @Override
  public void draw(Canvas canvas, long millis) {
    if (stage.headless()) {
      feed.takeLine();
    }
    if (feed.count() != shown) {
      shown = feed.count();
      render(feed.lines(), sheet.canvas());
    }
    sheet.copyTo(canvas);
  }

  @Override
  public long headlessFrames() {
    return Long.MAX_VALUE;
  }

  @Override
  public boolean isOver(long millis) {
    return stage.headless()
        ? shown >= maxFrames || !feed.awaitLine()
        : feed.hasEnded() && shown == feed.count();
  }

  private void render(List<String> lines, Canvas canvas) {
    int size = fixedSize > 0 ? fixedSize : sizeFor(lines);
    Font font = lettering.font(size);
    int narrowing = Fixed.div(page.width(), Math.max(page.width(), widest(lines, font)));
    if (fixedSize > 0 || !lettering.isScalable() || narrowing < NARROWEST_FX) {
      narrowing = Fixed.ONE;
    }
    int width = Fixed.ceil(Fixed.div(Fixed.of(page.width()), narrowing));
    int first = lines.size();
    int height = 0;
    while (first > 0 && height < page.height()) {
      height += heightOf(lines.get(--first), font, width);
    }
    int usable = Math.max(1, page.height() / font.lineHeight()) * font.lineHeight();
    canvas.clear(lettering.background);
    canvas.save();
    canvas.setClip(0, page.top(), stage.width(), usable);
    canvas.setFont(font);
    canvas.translate(page.left(), page.top());
    canvas.scaleFx(narrowing, Fixed.ONE);
    int y = Math.min(0, usable - height);
    for (String line : lines.subList(first, lines.size())) {
      lettering.checkGlyphs(line, font);
      canvas.drawTextWrapped(line, 0, y, width, lettering.align, lettering.color);
      y += heightOf(line, font, width);
    }
    canvas.restore();
  }

  private int sizeFor(List<String> lines) {
    int size = Math.max(12, Math.min(stage.width(), stage.height()) / 12);
    while (size > SMALLEST && widest(lines, lettering.font(size)) > page.width()) {
      size--;
    }
    return size;
  }

  /** The widest of the lines that could be on the screen at the smallest size. */
  private int widest(List<String> lines, Font font) {
    int widest = 0;
    for (int i = Math.max(0, lines.size() - page.height() / SMALLEST); i < lines.size(); i++) {
      widest = Math.max(widest, font.width(lines.get(i)));
    }
    return widest;
  }

  private static int heightOf(String line, Font font, int width) {
    return Math.max(font.lineHeight(), font.height(line, width));
  }
}
