package dev.edgewalk.sim.emulator;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An LCD controller behind its glass, fed with what goes over the wire. It starts as at power-on:
 * asleep, with noise in its memory that is the same in every run. It allocates nothing except to
 * warn, and is for one thread at a time.
 */
public final class Emulator {
  /** Hears what the emulator notices, on the thread that feeds it. */
  @FunctionalInterface
  public interface Listener {
    /** The driver broke a rule of the datasheet. The emulator carries on, as panels tend to. */
    void warning(String message);

    /** Pixels were written to this rectangle of the upright glass, scrolling aside. */
    default void window(int x, int y, int width, int height) {}
  }

  private static final long NOISE_SEED = 0x5EED;
  private static final int NO_COMMAND = -1;

  private final Glass glass;
  private final Listener listener;
  private final Registers registers;
  private final FrameMemory memory;
  private final PixelStream pixels;
  private final Scanout scanout;
  private final Settings settings;
  private final Waits waits;
  private final Diagnosis diagnosis;

  private int code = NO_COMMAND;
  private @Nullable Opcode opcode;
  // The command's data bytes so far, the last of them lowest.
  private long parameters;
  private long parameterCount;
  private long pixelsReported;

  /** Powers a panel on. */
  public Emulator(Glass glass, Listener listener) {
    this.glass = glass;
    this.listener = listener;
    Consumer<String> warnings = listener::warning;
    registers = new Registers(glass);
    memory = new FrameMemory(glass, registers, NOISE_SEED, warnings);
    pixels = new PixelStream(registers, memory);
    scanout = new Scanout(glass, registers, memory);
    settings = new Settings(glass, registers, memory, warnings);
    waits = new Waits(warnings);
    diagnosis = new Diagnosis(glass, registers, scanout);
  }

  /** The panel that is emulated. */
  public Glass glass() {
    return glass;
  }

  /** Takes a byte sent with DC low; only the low 8 bits count. It ends the command before it. */
  public void command(int value) {
    endCommand();
    code = value & 0xFF;
    opcode = Opcode.of(code);
    waits.command(code);
    if (opcode == Opcode.RAMWR) {
      memory.openWindow();
      pixelsReported = 0;
    } else if (opcode == Opcode.WRMEMC) {
      if (memory.windowIsStale()) {
        listener.warning("WRMEMC (3C) after a new window is undefined; start with RAMWR (2C)");
      }
    } else if (opcode != null && opcode.parameters == 0) {
      settings.apply(opcode, 0);
    }
  }

  /** Takes bytes sent with DC high. Where one transfer ends and the next begins means nothing. */
  public void data(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    waits.passBytes(length);
    if (takesPixels()) {
      pixels.accept(bytes, offset, length);
      if (length > 0) {
        diagnosis.pixelsWritten();
      }
      return;
    }
    for (int i = 0; i < length; i++) {
      parameter(bytes[offset + i] & 0xFF);
    }
  }

  /** Takes a pulse on the reset pin. Memory keeps what it holds. */
  public void reset() {
    endCommand();
    registers.hardReset();
    memory.resetWindow();
    waits.resetPulse();
  }

  /** Lets time pass for the controller, at once. Only waits told here count as kept. */
  public void elapse(int millis) {
    if (millis < 0) {
      throw new IllegalArgumentException("a wait cannot be negative: " + millis);
    }
    waits.passMillis(millis);
  }

  /** Tells the listener of the window being written now, rather than at the next command. */
  public void flush() {
    if (takesPixels() && memory.pixelsSent() != pixelsReported) {
      pixelsReported = memory.pixelsSent();
      int firstCell = memory.firstCellWritten();
      if (firstCell >= 0) {
        scanout.locate(firstCell, memory.lastCellWritten(), listener);
      }
    }
  }

  /**
   * Ends the current command as the next one would, with the warnings for what it lacks. Call it
   * when a stream is over.
   */
  public void endCommand() {
    flush();
    if (takesPixels()) {
      endPixels();
    } else if (opcode != null) {
      settings.end(opcode, parameterCount, parameters);
    } else if (code == NO_COMMAND && parameterCount > 0) {
      listener.warning(
          "%d data bytes came before any command and were ignored; check the DC pin"
              .formatted(parameterCount));
    }
    code = NO_COMMAND;
    opcode = null;
    parameters = 0;
    parameterCount = 0;
  }

  /**
   * Gives what a viewer sees, as {@code 0xRRGGBB} in rows of {@link Glass#uprightWidth}. A blank
   * panel is black, and round glass keeps its corners. A colour sent as RGB565 comes back as {@link
   * dev.edgewalk.raster.Rgb565#toRgb} gives it.
   */
  public void render(int[] rgb) {
    Objects.checkFromIndexSize(0, glass.width() * glass.height(), rgb.length);
    scanout.render(rgb);
  }

  /** Whether the panel is asleep or its display is off. */
  public boolean isBlank() {
    return registers.isBlank();
  }

  /** Says what keeps the glass from showing a right picture now; empty if nothing does. */
  public List<String> diagnose() {
    return diagnosis.findings();
  }

  /** Whether the TE pin has been told to pulse at each scan. */
  public boolean tearingSignal() {
    return registers.tearingSignal;
  }

  private boolean takesPixels() {
    return opcode == Opcode.RAMWR || opcode == Opcode.WRMEMC;
  }

  private void parameter(int value) {
    if (opcode == null) {
      registers.vendorParameter(code, (int) Math.min(parameterCount, 0xFF), value);
    } else if (parameterCount < opcode.parameters) {
      parameters = parameters << 8 | value;
      if (parameterCount + 1 == opcode.parameters) {
        settings.apply(opcode, parameters);
      }
    }
    parameterCount++;
  }

  private void endPixels() {
    if (pixels.endsInsidePixel()) {
      listener.warning(
          "pixel data ends inside a pixel, which is dropped; check that it has %d bits a pixel"
              .formatted(registers.depth));
    }
    // At 3 bits the last byte of an odd count must carry a second pixel.
    long allowed = memory.windowSize() + (registers.depth == 3 ? memory.windowSize() % 2 : 0);
    if (memory.pixelsSent() > allowed && allowed > 0) {
      listener.warning(
          ("too many pixels: %d were sent to a window of %d, and the rest %s; check the window's"
                  + " end, which is inclusive, and that the data has %d bits a pixel")
              .formatted(
                  memory.pixelsSent(),
                  memory.windowSize(),
                  registers.wraps ? "wrapped round to its start" : "were dropped",
                  registers.depth));
    }
  }
}
