package dev.edgewalk.board;

import dev.edgewalk.board.bus.Bus;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Reads a board's buttons 200 times a second, from the moment a program first asks for one. */
final class ButtonPoller {
  private static final long PERIOD_NANOS = 5_000_000;

  private final Bus bus;
  private final List<Button> buttons;
  private boolean started;
  private boolean stopped;

  ButtonPoller(Bus bus, List<String> names) {
    this.bus = bus;
    List<Button> made = new ArrayList<>();
    for (String name : names) {
      made.add(new Button(name));
    }
    buttons = List.copyOf(made);
  }

  List<Button> buttons() {
    return buttons;
  }

  /** Starts polling, unless it has been started. */
  synchronized void start() {
    if (!started && !buttons.isEmpty()) {
      started = true;
      // At once, so that a button held while the program starts reads as down.
      poll(System.nanoTime());
      Thread thread = new Thread(this::run, "edgewalk-buttons");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** After this the bus is not read again. */
  synchronized void stop() {
    stopped = true;
  }

  /** Samples every button, and tells whether polling goes on. */
  synchronized boolean poll(long nanos) {
    for (int i = 0; i < buttons.size() && !stopped; i++) {
      Button button = buttons.get(i);
      try {
        if (!button.isSettling(nanos)) {
          button.sample(bus.isButtonDown(i), nanos);
        }
      } catch (RuntimeException e) {
        button.fail(e);
      }
    }
    return !stopped;
  }

  private void run() {
    do {
      LockSupport.parkNanos(PERIOD_NANOS);
    } while (poll(System.nanoTime()));
  }
}
