package dev.edgewalk.sim.internal.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Point;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** An error above the board, until it is dismissed. */
@SuppressWarnings("serial")
final class Banner extends JPanel {
  private static final int MAX_CHARACTERS = 600;

  private final JTextArea text = new JTextArea();

  Banner() {
    super(new BorderLayout(8, 0));
    setBackground(new Color(0x4A2226));
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 4, 0, 0, Theme.BAD),
            BorderFactory.createEmptyBorder(4, 10, 4, 6)));
    text.setName("error");
    text.setEditable(false);
    text.setFocusable(false);
    // A text area would refuse dropped files, which are for the whole window.
    text.setDropTarget(null);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setBackground(getBackground());
    text.setForeground(new Color(0xFFE3E3));
    text.setBorder(BorderFactory.createEmptyBorder(6, 0, 6, 0));
    JButton dismiss = Toolbar.button("Dismiss", Symbol.DISMISS, "Dismiss (Esc)");
    dismiss.addActionListener(event -> setMessage(""));
    add(text);
    add(dismiss, BorderLayout.EAST);
    setVisible(false);
  }

  /** Lies along the top of another component. */
  void hangOver(Component other) {
    if (isVisible()) {
      Point corner = SwingUtilities.convertPoint(other, 0, 0, getParent());
      setBounds(corner.x, corner.y, other.getWidth(), getPreferredSize().height);
      validate();
    }
  }

  /** Shows a message, or hides the banner for an empty one. */
  void setMessage(String message) {
    text.setText(
        message.length() > MAX_CHARACTERS ? message.substring(0, MAX_CHARACTERS) + "..." : message);
    setVisible(!message.isEmpty());
  }
}
