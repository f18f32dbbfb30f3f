package dev.edgewalk.cli.text;

import dev.edgewalk.cli.scene.Scene;
import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.text.Font;
import dev.edgewalk.text.LineBreaker;
import java.util.function.Consumer;

/** One text in the middle of the screen, as large as fits unless a size is given. */
final class MessageScene implements Scene {
  private static final int SMALLEST = 8;
  // Below this size it is better to split a long word than to shrink everything.
  private static final int SMALLEST_FOR_WHOLE_WORDS = 12;

  private final String text;
  private final Lettering lettering;
  private final Page page;
  private final Font font;
  private final int top;

  /** Takes a size in pixels, or 0 to choose one. */
  MessageScene(Stage stage, String text, Lettering lettering, int size, Consumer<String> warnings) {
    this.text = text;
    this.lettering = lettering;
    page = Page.of(stage, Math.min(stage.width(), stage.height()) / 24);
    font = lettering.font(size > 0 ? size : largestThatFits());
    lettering.checkGlyphs(text, font);
    int height = font.height(text, page.width());
    boolean overflows = height > (stage.round() ? page.height() : stage.height());
    top = overflows ? page.top() : (stage.height() - height) / 2;
    if (overflows) {
      warnings.accept("the end of the text does not fit; shorten it, or give a smaller --size");
    }
  }

  @Override
  public void draw(Canvas canvas, long millis) {
    canvas.clear(lettering.background);
    canvas.save();
    canvas.setFont(font);
    canvas.drawTextWrapped(text, page.left(), top, page.width(), lettering.align, lettering.color);
    canvas.restore();
  }

  @Override
  public boolean isOver(long millis) {
    return true;
  }

  private int largestThatFits() {
    int low = SMALLEST;
    int high = Math.min(128, page.height() / 2);
    while (low < high) {
      int size = (low + high + 1) / 2;
      Font trial = lettering.font(size);
      if (trial.height(text, page.width()) <= page.height()
          && (size <= SMALLEST_FOR_WHOLE_WORDS || !splitsAWord(trial))) {
        low = size;
      } else {
        high = size - 1;
      }
    }
    return low;
  }

  private boolean splitsAWord(Font trial) {
    for (int start = 0; start < text.length(); ) {
      int end = LineBreaker.lineEnd(text, start, trial, page.width());
      int next = LineBreaker.nextStart(text, end);
      if (trial.width(text, start, end) > page.width()
          || (next == end && end < text.length() && !LineBreaker.mayBreak(text, end))) {
        return true;
      }
      start = next;
    }
    return false;
  }
}
