package dev.edgewalk.cli.demo.dashboard;

import dev.edgewalk.draw.Canvas;
import dev.edgewalk.text.Align;
import dev.edgewalk.text.Font;

/** One figure as text. */
final class Readout implements Widget {
  private final Metric metric;
  private final Font font;
  private final int x;
  private final int y;
  private final Align align;
  private final StringBuilder text = new StringBuilder(32);

  Readout(Metric metric, Font font, int x, int y, Align align) {
    this.metric = metric;
    this.font = font;
    this.x = x;
    this.y = y;
    this.align = align;
    // Makes the glyphs now, so that no later figure has to.
    Metric.CHARACTERS.chars().forEach(font::glyph);
  }

  @Override
  public void draw(Canvas canvas, History history) {
    text.setLength(0);
    canvas.setFont(font);
    canvas.drawText(metric.append(history.get(metric, 0), text), x, y, align, Theme.TEXT);
  }
}
