package dev.edgewalk.board;

import dev.edgewalk.board.profile.Board;

/**
 * The service through which {@link Display} finds the simulator. The artifact {@code
 * dev.edgewalk:edgewalk-sim} provides it; programs do not call it.
 */
public interface SimulatorProvider {
  /** Whether a window can be opened here. */
  boolean hasScreen();

  /** Opens a window on a freshly powered board. */
  SimulatedBus openWindow(Board board);

  /** Emulates a freshly powered board with no window and without ever waiting. */
  SimulatedBus openHeadless(Board board);
}
