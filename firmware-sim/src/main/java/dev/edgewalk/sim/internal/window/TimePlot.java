package dev.edgewalk.sim.internal.window;

import dev.edgewalk.sim.internal.link.History;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.function.IntToLongFunction;
import javax.swing.JComponent;

/** The draw time and the modelled bus time of the latest frames. */
@SuppressWarnings("serial")
final class TimePlot extends JComponent {
  private static final int HEADROOM = 16;

  private History history = new History();

  TimePlot() {
    setPreferredSize(new Dimension(0, 84));
  }

  void show(History latest) {
    history = latest;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    g.setColor(Theme.DESK);
    g.fillRoundRect(0, 0, getWidth(), getHeight(), 8, 8);
    long topMillis = topMillis();
    g.setColor(Theme.LINE);
    g.fillRect(0, HEADROOM, getWidth(), 1);
    g.fillRect(0, (HEADROOM + getHeight()) / 2, getWidth(), 1);
    if (history.size() > 1) {
      paintSeries(g, history::busNanos, topMillis, Theme.BUS);
      paintSeries(g, history::drawNanos, topMillis, Theme.ACCENT);
    }
    g.setFont(Theme.font(Font.PLAIN, 10));
    g.setColor(Theme.MUTED);
    g.drawString(topMillis + " ms", 6, HEADROOM - 4);
    g.dispose();
  }

  /** The first of 1, 2, 5, 10, 20 and so on that holds all frames but a few stray ones. */
  private long topMillis() {
    long top = 1;
    for (int step = 0; framesOver(top * 1_000_000) > history.size() / 30; step++) {
      top = step % 3 == 1 ? top * 5 / 2 : top * 2;
    }
    return top;
  }

  private int framesOver(long nanos) {
    int count = 0;
    for (int age = 0; age < history.size(); age++) {
      count += Math.max(history.drawNanos(age), history.busNanos(age)) > nanos ? 1 : 0;
    }
    return count;
  }

  private void paintSeries(Graphics2D g, IntToLongFunction nanos, long topMillis, Color color) {
    double pitch = (getWidth() - 1.0) / (History.LENGTH - 1);
    double floor = getHeight() - 2;
    Path2D line = new Path2D.Double();
    for (int age = 0; age < history.size(); age++) {
      double x = getWidth() - 1 - age * pitch;
      double y =
          Math.max(
              HEADROOM, floor - (floor - HEADROOM) * nanos.applyAsLong(age) / (topMillis * 1e6));
      if (age == 0) {
        line.moveTo(x, y);
      } else {
        line.lineTo(x, y);
      }
    }
    g.setColor(color);
    g.setStroke(new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    g.draw(line);
    line.lineTo(line.getCurrentPoint().getX(), floor);
    line.lineTo(getWidth() - 1, floor);
    g.setColor(Theme.fade(color, 34));
    g.fill(line);
  }
}
