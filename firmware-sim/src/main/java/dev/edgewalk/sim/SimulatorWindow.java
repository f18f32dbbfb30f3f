package dev.edgewalk.sim;

import dev.edgewalk.EdgewalkException;
import dev.edgewalk.board.profile.Board;
import dev.edgewalk.sim.emulator.Glass;
import dev.edgewalk.sim.internal.link.Feed;
import dev.edgewalk.sim.internal.link.Input;
import dev.edgewalk.sim.internal.link.Link;
import dev.edgewalk.sim.internal.window.Launcher;
import java.nio.file.Path;
import java.util.List;

/**
 * What a program can add to the simulator's window: lists to choose from, dropped files, and the
 * pointer. None of it is needed to draw. Any thread may call it.
 */
public final class SimulatorWindow implements AutoCloseable {
  /** Takes what the user did, on the thread that calls {@link #poll}. */
  public interface Listener {
    /** One of the {@linkplain #offerDemos demos} was chosen. */
    default void demoChosen(String name) {}

    /** One of the {@linkplain #offerBoards boards} was chosen. */
    default void boardChosen(String name) {}

    /** One or more files were {@linkplain #acceptFiles dropped}. */
    default void filesDropped(List<Path> files) {}

    /** The pointer went down on this canvas pixel. */
    default void press(int x, int y) {}

    /** The pointer moved while down; it may have left the canvas. */
    default void drag(int x, int y) {}

    /** The pointer went up; it may have left the canvas. */
    default void release(int x, int y) {}

    /** The wheel turned over the glass; positive is toward the user. */
    default void wheel(int notches) {}
  }

  final Link link;
  private final Launcher launcher;
  private final long openedAt;
  private volatile boolean kept;

  SimulatorWindow(Feed feed) {
    if (!isAvailable()) {
      throw new EdgewalkException(
          "there is no screen to open a window on; set DISPLAY and use a Java that is not headless");
    }
    link = new Link(feed);
    launcher = Launcher.open(link);
    openedAt = link.gate.runningNanos();
  }

  /** Whether a window can be opened here. */
  public static boolean isAvailable() {
    return Screens.exist();
  }

  /** Shows a list of demos, with {@code current} as what is on now; it need not be in the list. */
  public void offerDemos(List<String> names, String current) {
    link.listen();
    link.demos = new Link.Choices(List.copyOf(names), current);
  }

  /** Shows a list of boards, with {@code current} as the one in use; it need not be in the list. */
  public void offerBoards(List<String> names, String current) {
    link.listen();
    link.boards = new Link.Choices(List.copyOf(names), current);
  }

  /** Lets the user drop files on the window. */
  public void acceptFiles() {
    link.listen();
    link.takesFiles = true;
  }

  /**
   * Tells a listener what the user did since the last call, without allocating. Call it on the
   * drawing thread before each frame. During a pause it waits for a step or an input, and the
   * program is then let through {@code present()} to answer. So a program that polls should animate
   * by {@link #millis}.
   *
   * @param rotation the display's rotation, which turns positions on the glass into canvas pixels
   */
  public void poll(int rotation, Listener listener) {
    link.listen();
    if (mustWait()) {
      link.gate.await();
    }
    for (Input input = link.take(); input != null; input = link.take()) {
      if (input instanceof Input.Drag at) {
        listener.drag(canvasX(at.x(), at.y(), rotation), canvasY(at.x(), at.y(), rotation));
      } else if (input instanceof Input.Press at) {
        listener.press(canvasX(at.x(), at.y(), rotation), canvasY(at.x(), at.y(), rotation));
      } else if (input instanceof Input.Release at) {
        listener.release(canvasX(at.x(), at.y(), rotation), canvasY(at.x(), at.y(), rotation));
      } else if (input instanceof Input.Wheel wheel) {
        listener.wheel(wheel.notches());
      } else if (input instanceof Input.Demo demo) {
        listener.demoChosen(demo.name());
      } else if (input instanceof Input.BoardChoice board) {
        listener.boardChosen(board.name());
      } else if (input instanceof Input.Drop drop) {
        listener.filesDropped(drop.files());
      }
    }
  }

  /**
   * The time since the window opened, to animate by. It stands still during a pause, and a single
   * step adds 33 ms.
   */
  public long millis() {
    return (link.gate.runningNanos() - openedAt) / 1_000_000;
  }

  /**
   * Shows an error above the glass until the user dismisses it or {@link #clearError} is called.
   */
  public void showError(String message) {
    link.error.set(message);
  }

  /** Takes the error away. */
  public void clearError() {
    link.error.set("");
  }

  /** Lets the window outlive its display. The program then has to {@link #close} it. */
  public void keepOpen() {
    kept = true;
  }

  /**
   * Powers on another board in this window, to pass to {@code Display.open(board, bus)}. Call
   * {@link #keepOpen} before closing the display that was in it.
   */
  public Simulator connect(Board board) {
    return new Simulator(board, true, this);
  }

  /** Closes the window, after finishing a picture that is being saved. */
  @Override
  public void close() {
    launcher.awaitFiles();
    link.close(false);
  }

  SimulatorWindow show(Feed feed) {
    link.feed = feed;
    link.nudge();
    return this;
  }

  void whenUserCloses(Runnable action) {
    var unused =
        link.closed.thenAccept(
            byUser -> {
              if (byUser) {
                action.run();
              }
            });
  }

  void awaitTurn() {
    if (mustWait()) {
      link.gate.pass();
    }
  }

  void simulatorClosed() {
    if (!kept) {
      close();
    }
  }

  private boolean mustWait() {
    // A program that draws on the event thread could never be let go again.
    return link.gate.isPaused() && !Launcher.isEventThread();
  }

  private int canvasX(int x, int y, int rotation) {
    Glass glass = link.feed.device().glass();
    return switch (rotation) {
      case 90 -> y;
      case 180 -> glass.uprightWidth() - 1 - x;
      case 270 -> glass.uprightHeight() - 1 - y;
      default -> x;
    };
  }

  private int canvasY(int x, int y, int rotation) {
    // A quarter turn more brings the canvas's y axis to where its x axis was.
    return canvasX(x, y, (rotation + 90) % 360);
  }
}
