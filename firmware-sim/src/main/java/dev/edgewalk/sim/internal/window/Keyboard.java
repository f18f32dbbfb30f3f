package dev.edgewalk.sim.internal.window;

import java.awt.KeyEventDispatcher;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.SwingUtilities;

/** A window's keys. The board's buttons come first; with Ctrl or Cmd a key is always a shortcut. */
final class Keyboard implements KeyEventDispatcher {
  private final Window window;
  private final Map<Integer, Runnable> shortcuts = new HashMap<>();
  private final Map<Integer, Runnable> controlShortcuts = new HashMap<>();
  private List<Key> buttons = List.of();

  Keyboard(Window window) {
    this.window = window;
  }

  void bind(Runnable action, int... keyCodes) {
    for (int keyCode : keyCodes) {
      shortcuts.put(keyCode, action);
    }
    bindWithControl(action, keyCodes);
  }

  void bindWithControl(Runnable action, int... keyCodes) {
    for (int keyCode : keyCodes) {
      controlShortcuts.put(keyCode, action);
    }
  }

  void setButtons(List<Key> keys) {
    releaseAll();
    buttons = keys;
  }

  /** A key that is let go while another window has the focus is never reported. */
  void releaseAll() {
    buttons.forEach(key -> key.setKeyDown(false));
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    boolean ours =
        window.equals(event.getComponent())
            || window.equals(SwingUtilities.getWindowAncestor(event.getComponent()));
    if (!ours || event.getID() == KeyEvent.KEY_TYPED) {
      return false;
    }
    boolean pressed = event.getID() == KeyEvent.KEY_PRESSED;
    boolean control = event.isControlDown() || event.isMetaDown();
    if (pressed && event.isAltDown()) {
      return false;
    }
    for (Key key : buttons) {
      if (key.answersTo(event.getKeyCode()) && !(pressed && control)) {
        key.setKeyDown(pressed);
        return true;
      }
    }
    Runnable action = (control ? controlShortcuts : shortcuts).get(event.getKeyCode());
    if (action != null && pressed) {
      action.run();
    }
    return action != null;
  }
}
