package dev.edgewalk.board.pi;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiProvider;
import dev.edgewalk.board.bus.Bus;
import dev.edgewalk.board.bus.BusException;
import dev.edgewalk.board.pi.internal.PiSystem;
import dev.edgewalk.board.profile.Board;
import dev.edgewalk.internal.io.Wording;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A board's SPI device and pins, through Pi4J. {@code Display.open} makes one on a Raspberry Pi;
 * make it yourself to use a Pi4J context of your own:
 *
 * <pre>{@code
 * Display display = Display.open(board, Pi4jBus.open(board, context));
 * }</pre>
 *
 * <p>Any thread may close it. Use after that is an IllegalStateException.
 */
public final class Pi4jBus implements Bus {
  private static final String SPI_PROPERTY = "edgewalk.spi";
  private static final int RESET_PULSE_MILLIS = 1;

  // Two locks, so that a button is read during a long write, but neither while its device closes.
  private final Object wireLock = new Object();
  private final Object buttonLock = new Object();

  private final Context context;
  private final Claims claims;
  private final String device;
  private final int maxWrite = Spidev.maxWrite(PiSystem.local().bufsiz());
  private final Spi spi;
  private final DigitalOutput dc;
  private final @Nullable DigitalOutput reset;
  private final @Nullable DigitalOutput backlight;
  private final DigitalInput[] buttons;
  private final byte[] opcodeByte = new byte[1];
  private DigitalState dcLevel = DigitalState.LOW;
  private boolean closed;

  private Pi4jBus(Board board, Claims claims) {
    this.claims = claims;
    context = claims.context();
    device = PiSystem.spiDevice(board.spiBus(), board.chipSelect());
    // SPI comes first: Pimoroni's DC is the MISO pin, which setting up SPI would take back.
    spi = claims.spi(board);
    dc = claims.output(board.dcPin(), "DC", dcLevel);
    reset = optional(board.resetPin(), "reset", DigitalState.HIGH);
    backlight = optional(board.backlightPin(), "backlight", DigitalState.LOW);
    buttons = new DigitalInput[board.buttonNames().size()];
    for (int i = 0; i < buttons.length; i++) {
      buttons[i] = claims.pulledUpInput(board.buttonPin(i), "button " + board.buttonNames().get(i));
    }
  }

  /**
   * Opens a board's devices on this Raspberry Pi. SPI goes through {@link SpidevProvider}, or
   * through Pi4J's own provider if the system property {@code edgewalk.spi} is {@code linuxfs-spi}.
   *
   * @throws BusException if this is no Pi, or a device or pin cannot be had; none is then kept
   */
  public static Pi4jBus open(Board board) {
    Logging.start();
    return open(board, Claims.inNewContext(chosenProvider()));
  }

  /**
   * Opens a board's devices with a context's default SPI, digital output and digital input
   * providers. Closing the bus releases them, and leaves the context running. The SPI provider's
   * {@code write} must return the number of bytes written.
   *
   * @throws BusException if a device or pin cannot be had; none is then kept
   */
  public static Pi4jBus open(Board board, Context context) {
    return open(board, Claims.in(context));
  }

  private static Pi4jBus open(Board board, Claims claims) {
    try {
      return new Pi4jBus(board, claims);
    } catch (LinkageError e) {
      BusException failure = Faults.nativeCode(e);
      claims.closeAfter(failure);
      throw failure;
    } catch (RuntimeException | Error e) {
      claims.closeAfter(e);
      throw e;
    }
  }

  private static SpiProvider chosenProvider() {
    String id = System.getProperty(SPI_PROPERTY, SpidevProvider.ID);
    return switch (id) {
      case SpidevProvider.ID -> SpidevProvider.newInstance();
      case StockSpi.ID -> StockSpi.newProvider();
      default ->
          throw new BusException(
              SPI_PROPERTY
                  + ": there is no provider "
                  + Wording.quote(id)
                  + "; "
                  + Wording.suggest(id, List.of(SpidevProvider.ID, StockSpi.ID)));
    };
  }

  private @Nullable DigitalOutput optional(OptionalInt pin, String role, DigitalState initial) {
    return pin.isPresent() ? claims.output(pin.getAsInt(), role, initial) : null;
  }

  @Override
  public void command(int opcode) {
    synchronized (wireLock) {
      opcodeByte[0] = (byte) opcode;
      send(DigitalState.LOW, opcodeByte, 0, 1);
    }
  }

  @Override
  public void data(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    synchronized (wireLock) {
      for (int sent = 0, piece; sent < length; sent += piece) {
        piece = Math.min(maxWrite, length - sent);
        send(DigitalState.HIGH, bytes, offset + sent, piece);
      }
    }
  }

  private void send(DigitalState level, byte[] bytes, int offset, int length) {
    checkOpen();
    if (dcLevel != level) {
      dcLevel = DigitalState.UNKNOWN;
      set(dc, level);
      dcLevel = level;
    }
    int written;
    try {
      written = spi.write(bytes, offset, length);
    } catch (BusException e) {
      throw e;
    } catch (RuntimeException e) {
      throw Faults.write(device, Faults.reason(e), e);
    }
    if (written != length) {
      // The stock provider only logs a failure, and returns 0.
      throw StockSpi.is(spi.provider())
          ? Faults.write(device, LibC.strerror(LibC.errno()), null)
          : Faults.shortWrite(device, Math.max(written, 0), length);
    }
  }

  private static void set(DigitalOutput pin, DigitalState level) {
    try {
      pin.state(level);
    } catch (RuntimeException e) {
      throw Faults.pin(pin.config().address(), e);
    }
  }

  /** As much as spidev's {@code bufsiz} allows, up to 65,408 bytes. */
  @Override
  public int maxWrite() {
    return maxWrite;
  }

  /** An interrupt is kept for later and does not shorten the wait, which the controller needs. */
  @Override
  public void delay(int millis) {
    boolean interrupted = false;
    long left = TimeUnit.MILLISECONDS.toNanos(millis);
    for (long end = System.nanoTime() + left; left > 0; left = end - System.nanoTime()) {
      try {
        TimeUnit.NANOSECONDS.sleep(left);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void reset() {
    synchronized (wireLock) {
      checkOpen();
      if (reset != null) {
        set(reset, DigitalState.LOW);
        delay(RESET_PULSE_MILLIS);
        set(reset, DigitalState.HIGH);
      }
    }
  }

  @Override
  public void setBacklight(boolean on) {
    synchronized (wireLock) {
      checkOpen();
      if (backlight != null) {
        set(backlight, on ? DigitalState.HIGH : DigitalState.LOW);
      }
    }
  }

  @Override
  public boolean isButtonDown(int index) {
    DigitalInput button = buttons[index];
    synchronized (buttonLock) {
      checkOpen();
      try {
        return button.state() == DigitalState.LOW;
      } catch (RuntimeException e) {
        throw Faults.pin(button.config().address(), e);
      }
    }
  }

  /** A context that is shut down has freed its lines, and native code would touch them still. */
  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the bus on " + device + " is closed; open a new one");
    }
    if (context.isShutdown()) {
      throw new BusException("the Pi4J context was shut down; close the display before it");
    }
  }

  @Override
  public void close() {
    synchronized (wireLock) {
      synchronized (buttonLock) {
        closed = true;
        claims.close();
      }
    }
  }
}
