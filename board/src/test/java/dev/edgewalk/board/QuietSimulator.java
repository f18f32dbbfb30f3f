package dev.edgewalk.board;

import java.nio.file.Path;

/** A {@link QuietBus} that a display takes for the simulator. */
class QuietSimulator extends QuietBus implements SimulatedBus {
  Runnable closeWindow = () -> {};
  private final boolean window;

  QuietSimulator(boolean window) {
    this.window = window;
  }

  @Override
  public boolean hasWindow() {
    return window;
  }

  @Override
  public void savePng(Path file) {}

  @Override
  public void onWindowClosed(Runnable action) {
    closeWindow = action;
  }
}
