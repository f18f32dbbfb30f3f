package dev.edgewalk.board;

import dev.edgewalk.EdgewalkException;
import dev.edgewalk.board.bus.Bus;
import dev.edgewalk.board.bus.BusCost;
import dev.edgewalk.board.bus.BusException;
import dev.edgewalk.board.internal.driver.PanelDriver;
import dev.edgewalk.board.profile.Board;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.internal.io.Wording;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * An LCD to draw on: the real one on a Raspberry Pi, the simulator elsewhere.
 *
 * <pre>{@code
 * try (Display display = Display.open("display-hat-mini")) {
 *   display.canvas().drawLine(0, 0, 319, 239, 0xFFFF);
 *   display.present();
 * }
 * }</pre>
 *
 * <p>Draw and present from one thread; {@link #isOpen}, {@link #close} and the buttons work from
 * any. Failures outside the program are {@link EdgewalkException}s, and use after {@link #close} is
 * an IllegalStateException. When the JVM ends, as on Ctrl-C or SIGTERM, the display closes itself.
 */
public final class Display implements AutoCloseable {
  private static final String DEFAULT_BOARD = "display-hat-mini";
  private static final long CHECK_OPEN_NANOS = 50_000_000;
  // Asking whether to pause takes a little time too, which must not add up to a drift.
  private static final long SHORTEST_PAUSE_NANOS = 20_000_000;

  private final Object lock = new Object();
  private final Board board;
  private final Connection connection;
  private final Target target;
  private final PanelDriver driver;
  private final Presenter presenter;
  private final Canvas canvas;
  private final ButtonPoller poller;
  private final Lifetime lifetime;
  private final long frameLimit;
  private final boolean sleepOnClose;
  private volatile boolean closed;
  private long drawStart;
  private long pausedNanos;

  private Display(Board board, Connection connection, DisplayOptions options) {
    this.board = board;
    this.connection = connection;
    target = connection.target();
    boolean headless = target == Target.HEADLESS;
    frameLimit = options.frames > 0 ? options.frames : headless ? 1 : Long.MAX_VALUE;
    sleepOnClose = options.sleepOnClose;
    int depth = options.depth > 0 ? options.depth : board.controller().defaultDepth();
    driver = new PanelDriver(connection.bus(), board, options.rotation, depth);
    presenter = new Presenter(driver, BusCost.of(board), connection.simulator(), !headless);
    canvas = new Canvas(presenter.framebuffer());
    poller = new ButtonPoller(connection.bus(), board.buttonNames());
    lifetime = new Lifetime(this::close, options);
  }

  /**
   * Opens the board that the environment variable {@code EDGEWALK_BOARD} names. Without it, {@code
   * display-hat-mini} is simulated and no real pin is driven.
   */
  public static Display open() {
    return open(DisplayOptions.defaults());
  }

  /** Like {@link #open()}, with options. */
  public static Display open(DisplayOptions options) {
    String name = System.getenv("EDGEWALK_BOARD");
    if (name == null || name.isBlank()) {
      return open(Board.named(DEFAULT_BOARD), false, options);
    }
    Board board;
    try {
      board = Board.of(name);
    } catch (EdgewalkException e) {
      throw new EdgewalkException("EDGEWALK_BOARD: " + e.getMessage(), e);
    }
    return open(board, options);
  }

  /** Opens a built-in board by its name, or the board in a profile file. */
  public static Display open(String nameOrFile) {
    return open(nameOrFile, DisplayOptions.defaults());
  }

  /** Like {@link #open(String)}, with options. */
  public static Display open(String nameOrFile, DisplayOptions options) {
    return open(Board.of(nameOrFile), options);
  }

  /** Opens a board. */
  public static Display open(Board board) {
    return open(board, DisplayOptions.defaults());
  }

  /** Like {@link #open(Board)}, with options. */
  public static Display open(Board board, DisplayOptions options) {
    return open(board, true, options);
  }

  /** Drives a board over the caller's bus, which is closed with the display or if this fails. */
  public static Display open(Board board, Bus bus) {
    return open(board, bus, DisplayOptions.defaults());
  }

  /** Like {@link #open(Board, Bus)}, with options; their target is not used. */
  public static Display open(Board board, Bus bus, DisplayOptions options) {
    Board checked;
    try {
      checked = options.applyTo(board);
    } catch (RuntimeException e) {
      Connection.closeAfter(e, bus);
      throw e;
    }
    return start(checked, Connection.over(checked, bus, options), options, false);
  }

  private static Display open(Board board, boolean named, DisplayOptions options) {
    Board checked = options.applyTo(board);
    return start(checked, Connection.open(checked, named, options), options, true);
  }

  private static Display start(
      Board board, Connection connection, DisplayOptions options, boolean ownsWindow) {
    AutoCloseable opened = connection;
    try {
      Display display = new Display(board, connection, options);
      opened = display;
      display.begin(ownsWindow);
      return display;
    } catch (RuntimeException | Error e) {
      Connection.closeAfter(e, opened);
      throw e;
    }
  }

  private void begin(boolean ownsWindow) {
    synchronized (lock) {
      lifetime.begin();
      SimulatedBus simulator = connection.simulator();
      if (simulator != null && simulator.hasWindow()) {
        simulator.onWindowClosed(() -> lifetime.windowClosed(ownsWindow));
      }
      driver.initialize();
      beginFrame();
    }
  }

  /** The board, with the SPI clock in use. */
  public Board board() {
    return board;
  }

  /** Where frames go; never {@link Target#AUTO}. */
  public Target target() {
    return target;
  }

  /**
   * The LCD's bus, the simulator's or the caller's own. Write to it only after {@link #flush}, and
   * call {@link #reinitialize} if that changed the controller's state.
   */
  public Bus bus() {
    return connection.device();
  }

  /** The canvas to draw on. It is black at first and keeps its picture from frame to frame. */
  public Canvas canvas() {
    return canvas;
  }

  /** The canvas's width. */
  public int width() {
    return canvas.width();
  }

  /** The canvas's height. */
  public int height() {
    return canvas.height();
  }

  /**
   * Marks the start of drawing, so that {@link FrameStats#drawNanos} leaves out the time the
   * program slept. It is optional, and {@link FrameLoop} does it.
   */
  public void beginFrame() {
    drawStart = System.nanoTime();
  }

  /**
   * Sends what differs from the panel's picture, without allocating. It waits for the frame before
   * but not for this one, so the next can be drawn while this one is sent.
   *
   * @throws BusException if the frame before failed. This frame is on its way all the same, whole
   *     and after the controller has been set up again, so a program may catch this and go on.
   */
  public void present() {
    SimulatedBus simulator = connection.simulator();
    if (simulator != null && !closed) {
      long pauseStart = System.nanoTime();
      simulator.awaitTurn();
      long paused = System.nanoTime() - pauseStart;
      drawStart += paused;
      pausedNanos += paused < SHORTEST_PAUSE_NANOS ? 0 : paused;
    }
    synchronized (lock) {
      try {
        if (isUsable()) {
          presenter.present(drawStart);
        }
      } finally {
        beginFrame();
      }
    }
  }

  /**
   * Waits until the last presented frame is on the panel.
   *
   * @throws BusException if it failed; the next {@link #present} then repaints everything
   */
  public void flush() {
    synchronized (lock) {
      if (isUsable()) {
        presenter.flush();
      }
    }
  }

  /**
   * The figures of the last frame known to be sent: after {@link #flush} the one just presented,
   * after {@link #present} the one before (headless, the same). Always the same object.
   */
  public FrameStats stats() {
    return presenter.stats();
  }

  /** Switches the backlight. It is on by default, from the first frame. */
  public void setBacklight(boolean on) {
    whenIdle(() -> driver.setBacklight(on));
  }

  /** Darkens the panel and puts it to sleep. Frames presented meanwhile show on {@link #wake}. */
  public void sleep() {
    whenIdle(() -> driver.setAsleep(true));
  }

  /** Wakes the panel, with its picture and its backlight as they were. It takes 120 ms. */
  public void wake() {
    whenIdle(
        () -> {
          driver.setAsleep(false);
          presenter.restore();
        });
  }

  /** Resets and wakes a panel that lost power, and sends it the last presented frame again. */
  public void reinitialize() {
    whenIdle(
        () -> {
          driver.initialize();
          presenter.restore();
        });
  }

  /** The board's buttons, in the profile's order. The first call starts polling them. */
  public List<Button> buttons() {
    if (isUsable()) {
      poller.start();
    }
    return poller.buttons();
  }

  /**
   * A button by its name, in any letter case.
   *
   * @throws IllegalArgumentException with a suggestion, if the board has no such button
   */
  public Button button(String name) {
    List<Button> all = buttons();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).name().equalsIgnoreCase(name)) {
        return all.get(i);
      }
    }
    String cure =
        all.isEmpty()
            ? "add 'button.NAME = PIN' to a profile"
            : Wording.suggest(name, board.buttonNames());
    throw new IllegalArgumentException(
        board + " has no button " + Wording.quote(name) + "; " + cure);
  }

  /**
   * Whether the program should go on drawing. False once the display or its window is closed, or
   * the frames of {@link DisplayOptions#withFrames} have been presented: one by default if
   * headless. Presenting works until {@link #close} all the same.
   *
   * <p>A program that has not asked within 1.5 s of its window being closed is ended with {@code
   * System.exit(0)}.
   */
  public boolean isOpen() {
    return !lifetime.isOver() && !closed && presenter.frames() < frameLimit;
  }

  /**
   * Keeps a still picture in view until the user closes the window, or the thread is interrupted.
   * On an LCD, which keeps its picture anyway, and headless, it returns once the frame is sent.
   */
  public void awaitWindowClosed() {
    flush();
    while (target == Target.WINDOW && isOpen() && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(CHECK_OPEN_NANOS);
    }
  }

  /**
   * Finishes the last frame, writes the PNG and the trace, and releases the pins or closes the
   * window. An LCD keeps its picture unless {@link DisplayOptions#withSleepOnClose} says otherwise.
   * Closing again does nothing.
   *
   * @throws BusException if the last frame failed; everything is released all the same
   */
  @Override
  public void close() {
    synchronized (lock) {
      if (closed) {
        return;
      }
      closed = true;
      try (connection) {
        poller.stop();
        presenter.stop();
        presenter.flush();
        if (presenter.frames() > 0) {
          connection.savePng();
        }
        if (sleepOnClose) {
          driver.setAsleep(true);
        }
      } finally {
        lifetime.end();
      }
    }
  }

  /** The time in nanoseconds on a clock that stands still while the simulator is paused. */
  long runningNanos() {
    return System.nanoTime() - pausedNanos;
  }

  /** Does something with the driver, and only then throws the last frame's failure. */
  private void whenIdle(Runnable action) {
    synchronized (lock) {
      if (isUsable()) {
        Throwable failure = presenter.awaitIdle();
        action.run();
        Presenter.rethrow(failure);
      }
    }
  }

  /** False once Ctrl-C has closed the display under a program that is still drawing. */
  private boolean isUsable() {
    if (closed && !lifetime.isShuttingDown()) {
      throw new IllegalStateException("the display is closed; open a new one");
    }
    return !closed;
  }
}
