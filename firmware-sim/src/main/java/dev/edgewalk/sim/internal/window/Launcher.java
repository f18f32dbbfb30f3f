package dev.edgewalk.sim.internal.window;

import dev.edgewalk.EdgewalkException;
import dev.edgewalk.sim.internal.link.Link;
import java.awt.EventQueue;

/** Opens the window from the program's thread. */
public final class Launcher {
  private Launcher() {}

  /** Opens a window. */
  public static Launcher open(Link link) {
    throw new EdgewalkException("the window is not built yet; use --on headless");
  }

  /** Whether the caller is the window's own thread. */
  public static boolean isEventThread() {
    return EventQueue.isDispatchThread();
  }

  /** Waits for the files that are being saved. */
  public void awaitFiles() {}
}
