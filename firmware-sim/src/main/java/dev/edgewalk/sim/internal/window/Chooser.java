package dev.edgewalk.sim.internal.window;

import dev.edgewalk.sim.internal.link.Link;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** A labelled list that the program offers, hidden while it offers none. */
@SuppressWarnings("serial")
final class Chooser extends JPanel {
  private final JComboBox<String> box = new JComboBox<>();
  private Link.@Nullable Choices shown;
  private boolean filling;

  Chooser(String title, int width, Consumer<String> chosen) {
    super(new FlowLayout(FlowLayout.LEADING, 6, 0));
    DefaultListCellRenderer plain = new DefaultListCellRenderer();
    // What is on may be a file, whose name is not markup.
    plain.putClientProperty("html.disable", true);
    box.setRenderer(plain);
    box.setName(title);
    box.setFocusable(false);
    box.setMaximumRowCount(16);
    box.setPreferredSize(new Dimension(width, 28));
    box.getAccessibleContext().setAccessibleName(title);
    box.addActionListener(
        event -> {
          if (!filling && box.getSelectedIndex() >= 0) {
            chosen.accept(box.getItemAt(box.getSelectedIndex()));
          }
        });
    add(Theme.label(title, Theme.MUTED));
    add(box);
  }

  @SuppressWarnings("ReferenceEquality") // An equal offer made anew takes back the user's choice.
  void show(Link.Choices choices) {
    if (choices != shown) {
      shown = choices;
      filling = true;
      DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>();
      model.addAll(choices.names());
      model.setSelectedItem(choices.current());
      box.setModel(model);
      filling = false;
      setVisible(!choices.names().isEmpty());
    }
  }

  /** Chooses the next entry, or with -1 the one before. */
  void move(int step) {
    if (box.getItemCount() > 0) {
      box.setSelectedIndex(Math.floorMod(box.getSelectedIndex() + step, box.getItemCount()));
    }
  }

  void closeList() {
    box.hidePopup();
  }

  @Override
  public Dimension getMaximumSize() {
    return getPreferredSize();
  }
}
