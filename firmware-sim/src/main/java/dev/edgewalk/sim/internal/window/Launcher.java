package dev.edgewalk.sim.internal.window;

import dev.edgewalk.EdgewalkException;
import dev.edgewalk.sim.internal.link.Link;
import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** The window as the program's threads see it. */
public final class Launcher {
  private final Saver saver;
  private final Thread atExit;

  private Launcher(Saver saver) {
    this.saver = saver;
    // Ctrl-C must not lose a recording.
    atExit = new Thread(saver::finish, "edgewalk-finish-files");
    try {
      Runtime.getRuntime().addShutdownHook(atExit);
    } catch (IllegalStateException e) {
      // The JVM is ending already, before anything could be recorded.
    }
  }

  /** Opens a window, and returns once it is there. It goes when the link is closed. */
  public static Launcher open(Link link) {
    Saver saver = new Saver(link);
    Runnable open =
        () -> {
          Theme.install();
          new MainWindow(link, saver).open();
        };
    try {
      CompletableFuture.runAsync(open, isEventThread() ? Runnable::run : EventQueue::invokeLater)
          .join();
    } catch (CompletionException e) {
      throw new EdgewalkException(
          "cannot open the window (" + e.getCause() + "); use --on headless --png FILE", e);
    }
    return new Launcher(saver);
  }

  /** Whether the caller is the window's own thread. */
  public static boolean isEventThread() {
    return EventQueue.isDispatchThread();
  }

  /** Ends a recording, and waits for the files that are being saved. */
  public void awaitFiles() {
    saver.finish();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException e) {
      // The JVM is ending, and the hook finds nothing left to do.
    }
  }
}
