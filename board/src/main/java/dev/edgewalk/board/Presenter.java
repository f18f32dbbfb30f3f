package dev.edgewalk.board;

import dev.edgewalk.EdgewalkException;
import dev.edgewalk.board.bus.BusCost;
import dev.edgewalk.board.bus.BusException;
import dev.edgewalk.board.internal.driver.PanelDriver;
import dev.edgewalk.board.internal.driver.Wire;
import dev.edgewalk.board.internal.plan.Planner;
import dev.edgewalk.board.internal.plan.Prices;
import dev.edgewalk.board.internal.plan.Windows;
import dev.edgewalk.board.internal.transfer.TransferThread;
import dev.edgewalk.raster.Framebuffer;
import org.jspecify.annotations.Nullable;

/**
 * Gets frames from the framebuffer to the driver.
 *
 * <p>{@code held} is the picture that the panel holds once the transfer under way is through. The
 * planner and the transfer only read it, so they run side by side. It is written, and the driver is
 * touched by the caller, only while the transfer is idle. The program's own framebuffer is never
 * sent, so neither is a half-drawn frame.
 */
final class Presenter {
  private final PanelDriver driver;
  private final BusCost cost;
  private final @Nullable SimulatedBus simulator;
  private final Framebuffer framebuffer;
  private final short[] held;
  private final Planner planner;
  private final Figures underWay = new Figures();
  private final Figures lastSent = new Figures();
  // Null when headless, where nothing waits and so nothing can be overlapped.
  private final @Nullable TransferThread thread;
  private Windows planned = new Windows();
  private Windows sending = new Windows();
  private volatile long frames;

  Presenter(PanelDriver driver, BusCost cost, @Nullable SimulatedBus simulator, boolean threaded) {
    this.driver = driver;
    this.cost = cost;
    this.simulator = simulator;
    int width = driver.orientation().width();
    int height = driver.orientation().height();
    framebuffer = new Framebuffer(width, height);
    held = new short[width * height];
    Prices prices =
        new Prices(cost, driver.wireBits(), driver.wire().maxWrite(), driver.addressesInPairs());
    planner = new Planner(width, height, prices);
    thread = threaded ? TransferThread.start(this::transfer) : null;
  }

  Framebuffer framebuffer() {
    return framebuffer;
  }

  FrameStats stats() {
    return lastSent;
  }

  long frames() {
    return frames;
  }

  /** Starts this frame on its way, and only then throws the failure of the one before. */
  void present(long drawStart) {
    long planStart = System.nanoTime();
    planner.plan(held, framebuffer.pixels(), planned);
    long planEnd = System.nanoTime();
    boolean mustWait = thread != null && thread.isBusy();
    Throwable failure = awaitIdle();
    underWay.waitNanos = mustWait ? System.nanoTime() - planEnd : 0;
    underWay.drawNanos = planStart - drawStart;
    underWay.planNanos = planEnd - planStart;
    underWay.frame = frames + 1;
    frames = underWay.frame;
    takePlannedPixels();
    if (thread == null) {
      transfer();
      lastSent.copyFrom(underWay);
    } else {
      thread.submit();
    }
    rethrow(failure);
  }

  void flush() {
    rethrow(awaitIdle());
  }

  /** Waits for the transfer, and returns its failure if it had one that nobody has heard of. */
  @Nullable Throwable awaitIdle() {
    if (thread == null) {
      return null;
    }
    Throwable failure = thread.awaitIdle();
    if (failure == null && underWay.transferNanos >= 0) {
      lastSent.copyFrom(underWay);
    }
    return failure;
  }

  /** Sends the last presented picture again, if there is one and the panel may have lost it. */
  void restore() {
    if (frames > 0 && driver.needsWholeFrame()) {
      coverAll(sending);
      driver.sendFrame(held, sending);
    }
  }

  void stop() {
    if (thread != null) {
      thread.stop();
    }
  }

  /** Throws a failure of the transfer thread anew, so that it shows the caller's stack too. */
  static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof BusException e) {
      throw new BusException(String.valueOf(e.getMessage()), e);
    }
    if (failure instanceof EdgewalkException e) {
      throw e;
    }
    if (failure != null) {
      throw new BusException("sending a frame failed: " + failure, failure);
    }
  }

  private void takePlannedPixels() {
    Windows windows = planned;
    planned = sending;
    sending = windows;
    if (driver.needsWholeFrame()) {
      coverAll(windows);
    }
    short[] pixels = framebuffer.pixels();
    int stride = framebuffer.width();
    for (int i = 0; i < windows.count(); i++) {
      int width = windows.right(i) - windows.left(i);
      for (int y = windows.top(i); y < windows.bottom(i); y++) {
        int at = y * stride + windows.left(i);
        System.arraycopy(pixels, at, held, at, width);
      }
    }
  }

  private void coverAll(Windows windows) {
    windows.clear();
    windows.add(0, 0, framebuffer.width(), framebuffer.height());
  }

  private void transfer() {
    long start = System.nanoTime();
    // Stays negative if the frame fails, and its figures are then never shown.
    underWay.transferNanos = -1;
    driver.sendFrame(held, sending);
    underWay.transferNanos = System.nanoTime() - start;
    Wire wire = driver.wire();
    underWay.windows = sending.count();
    underWay.pixels = sending.pixels();
    underWay.bytes = wire.bytes();
    underWay.writes = wire.writes();
    underWay.toggles = wire.toggles();
    underWay.modeledNanos = cost.nanos(wire.bytes(), wire.writes(), wire.toggles());
    if (simulator != null) {
      simulator.frameSent(underWay);
    }
  }
}
