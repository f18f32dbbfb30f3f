package dev.edgewalk.board;

import dev.edgewalk.EdgewalkException;
import java.util.concurrent.locks.LockSupport;

/** The ways in which a display ends other than by its own close: a signal, or its window. */
final class Lifetime {
  private static final long GRACE_NANOS = 1_500_000_000L;
  private static final long SHUTDOWN_PATIENCE_MILLIS = 10_000;

  private final Thread hook;
  private volatile boolean shuttingDown;
  private volatile boolean windowClosed;
  private volatile boolean noticed;

  /** Arranges for {@code close} to run when the JVM ends, as on Ctrl-C and SIGTERM. */
  Lifetime(Runnable close, DisplayOptions options) {
    hook = new Thread(() -> shutDown(close, options), "edgewalk-shutdown");
  }

  void begin() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      // Opened by another shutdown hook, which must close it too.
    }
  }

  void end() {
    noticed = true;
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is ending, and the hook finds the display closed.
    }
  }

  boolean isShuttingDown() {
    return shuttingDown;
  }

  /** Whether the program should stop. Asking after the window closed shows that it will. */
  boolean isOver() {
    if (windowClosed) {
      noticed = true;
      return true;
    }
    return shuttingDown;
  }

  /** With {@code exitIfIgnored}, a program that never asks is ended, or it would run on unseen. */
  void windowClosed(boolean exitIfIgnored) {
    windowClosed = true;
    if (exitIfIgnored) {
      Thread thread = new Thread(this::exitUnlessNoticed, "edgewalk-exit");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @SuppressWarnings("SystemExitOutsideMain")
  private void exitUnlessNoticed() {
    long deadline = System.nanoTime() + GRACE_NANOS;
    for (long left = GRACE_NANOS; left > 0; left = deadline - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
    if (!noticed) {
      System.exit(0);
    }
  }

  /** Closes on yet another thread, so that a bus that hangs cannot keep the JVM from ending. */
  private void shutDown(Runnable close, DisplayOptions options) {
    shuttingDown = true;
    Thread closer =
        new Thread(
            () -> {
              try {
                close.run();
              } catch (EdgewalkException e) {
                options.notice(String.valueOf(e.getMessage()));
              }
            },
            "edgewalk-close");
    closer.start();
    try {
      closer.join(SHUTDOWN_PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
