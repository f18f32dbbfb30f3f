package dev.edgewalk.sim.internal.window;

import dev.edgewalk.raster.Rgb565;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.GridLayout;
import java.awt.Point;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** The pixel under the pointer: magnified among its neighbours, and in numbers. */
@SuppressWarnings("serial")
final class Inspector extends JPanel {
  private static final int CELLS = 9;
  private static final int CELL = 9;

  private final JLabel position = Theme.label("", Theme.TEXT);
  private final JLabel rgb565 = Theme.label("", Theme.TEXT);
  private final JLabel rgb888 = Theme.label("", Theme.MUTED);
  private final JLabel channels = Theme.label("", Theme.MUTED);
  private final Loupe loupe = new Loupe();
  private final Color[] cells = new Color[CELLS * CELLS];

  Inspector() {
    super(new BorderLayout(12, 0));
    position.setName("pixel position");
    rgb565.setName("pixel color");
    channels.setToolTipText("Red of 31, green of 63, blue of 31");
    JPanel numbers = new JPanel(new GridLayout(4, 1));
    numbers.add(position);
    numbers.add(rgb565);
    numbers.add(rgb888);
    numbers.add(channels);
    loupe.setPreferredSize(new Dimension(CELLS * CELL + 1, CELLS * CELL + 1));
    add(loupe, BorderLayout.WEST);
    add(numbers);
  }

  void show(Shown shown, @Nullable Point at) {
    for (int i = 0; i < cells.length; i++) {
      int x = at == null ? -1 : at.x + i % CELLS - CELLS / 2;
      int y = at == null ? -1 : at.y + i / CELLS - CELLS / 2;
      cells[i] = shown.has(x, y) ? new Color(shown.rgb(x, y)) : Theme.PANEL;
    }
    loupe.repaint();
    position.setForeground(at == null ? Theme.MUTED : Theme.TEXT);
    if (at == null) {
      position.setText("Point at the glass");
      rgb565.setText("");
      rgb888.setText("");
      channels.setText("");
      return;
    }
    int rgb = shown.rgb(at.x, at.y);
    int color = Rgb565.fromRgb(rgb);
    position.setText("x " + at.x + ", y " + at.y);
    rgb565.setText("RGB565 0x%04X".formatted(color));
    rgb888.setText("#%06X".formatted(rgb));
    channels.setText("R " + (color >> 11) + "  G " + ((color >> 5) & 63) + "  B " + (color & 31));
  }

  private final class Loupe extends JComponent {
    @Override
    protected void paintComponent(Graphics g) {
      g.setColor(Theme.DESK);
      g.fillRect(0, 0, CELLS * CELL + 1, CELLS * CELL + 1);
      for (int i = 0; i < cells.length; i++) {
        g.setColor(cells[i]);
        g.fillRect(i % CELLS * CELL + 1, i / CELLS * CELL + 1, CELL - 1, CELL - 1);
      }
      int middle = CELLS / 2 * CELL;
      g.setColor(Color.BLACK);
      g.drawRect(middle - 1, middle - 1, CELL + 2, CELL + 2);
      g.setColor(position.getForeground());
      g.drawRect(middle, middle, CELL, CELL);
    }
  }
}
