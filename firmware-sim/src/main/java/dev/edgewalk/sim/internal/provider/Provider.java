package dev.edgewalk.sim.internal.provider;

import dev.edgewalk.board.SimulatedBus;
import dev.edgewalk.board.SimulatorProvider;
import dev.edgewalk.board.profile.Board;
import dev.edgewalk.sim.Simulator;
import dev.edgewalk.sim.SimulatorWindow;

/** The service that {@code Display.open} looks up. */
public final class Provider implements SimulatorProvider {
  /** Called by the service loader. */
  public Provider() {}

  @Override
  public boolean hasScreen() {
    return SimulatorWindow.isAvailable();
  }

  @Override
  public SimulatedBus openWindow(Board board) {
    return Simulator.inWindow(board);
  }

  @Override
  public SimulatedBus openHeadless(Board board) {
    return Simulator.headless(board);
  }
}
