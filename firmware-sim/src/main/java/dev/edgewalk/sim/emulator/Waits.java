package dev.edgewalk.sim.emulator;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds a driver to the datasheets' pauses after a reset and around sleep. */
final class Waits {
  private static final long MILLI = 1_000_000;
  private static final long BEFORE_ANY_COMMAND = 5 * MILLI;
  private static final long BEFORE_SLEEP_CHANGE = 120 * MILLI;
  // No panel takes more than 100 MHz, so this much time has surely passed.
  private static final long LEAST_NANOS_PER_BYTE = 80;

  private final Consumer<String> warnings;
  private final Pause anyCommand = new Pause(BEFORE_ANY_COMMAND);
  private final Pause sleepOut = new Pause(BEFORE_SLEEP_CHANGE);
  private final Pause sleepIn = new Pause(BEFORE_SLEEP_CHANGE);

  Waits(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  void passMillis(int millis) {
    pass(millis * MILLI);
  }

  void passBytes(int count) {
    pass(count * LEAST_NANOS_PER_BYTE);
  }

  void resetPulse() {
    anyCommand.start(null);
    sleepOut.start(null);
    sleepIn.end();
  }

  void command(int code) {
    Opcode opcode = Opcode.of(code);
    Pause longPause = opcode == Opcode.SLPOUT ? sleepOut : opcode == Opcode.SLPIN ? sleepIn : null;
    if (longPause != null && longPause.left > 0) {
      longPause.missedBy(code);
    } else if (anyCommand.left > 0) {
      anyCommand.missedBy(code);
    }
    anyCommand.end();
    if (opcode == Opcode.SWRESET || opcode == Opcode.SLPIN) {
      anyCommand.start(opcode);
      sleepOut.start(opcode);
      sleepIn.end();
    } else if (opcode == Opcode.SLPOUT) {
      anyCommand.start(opcode);
      sleepIn.start(opcode);
      sleepOut.end();
    }
  }

  private void pass(long nanos) {
    anyCommand.pass(nanos);
    sleepOut.pass(nanos);
    sleepIn.pass(nanos);
  }

  private final class Pause {
    private final long length;
    private long left;
    // Null stands for the reset pulse.
    private @Nullable Opcode cause;

    Pause(long length) {
      this.length = length;
    }

    void start(@Nullable Opcode after) {
      cause = after;
      left = length;
    }

    void pass(long nanos) {
      left = Math.max(0, left - nanos);
    }

    void end() {
      left = 0;
    }

    void missedBy(int code) {
      warnings.accept(
          "missed wait: %s came %d ms after %s; wait %d ms"
              .formatted(
                  Opcode.describe(code),
                  (length - left) / MILLI,
                  cause == null ? "the reset pulse" : cause.describe(),
                  length / MILLI));
    }
  }
}
