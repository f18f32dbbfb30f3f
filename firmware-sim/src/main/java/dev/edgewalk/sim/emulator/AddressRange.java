package dev.edgewalk.sim.emulator;

import java.util.function.Consumer;

/** What CASET or RASET last set: an inclusive range that takes effect at the next RAMWR. */
final class AddressRange {
  private final Opcode opcode;
  private final Consumer<String> warnings;
  private int startThenEnd;
  private boolean warned;

  AddressRange(Opcode opcode, Consumer<String> warnings) {
    this.opcode = opcode;
    this.warnings = warnings;
  }

  int start() {
    return startThenEnd >>> 16;
  }

  int end() {
    return startThenEnd & 0xFFFF;
  }

  void reset(int size) {
    startThenEnd = size - 1;
    warned = false;
  }

  /** Replaces the first {@code count} of the four bytes, which end {@code bytes}. */
  void set(int count, long bytes) {
    int keptBits = 32 - 8 * count;
    startThenEnd = (int) ((bytes << keptBits) | (startThenEnd & ((1L << keptBits) - 1)));
    warned = false;
  }

  /** Warns, once for each setting, unless the range lies in order within {@code size}. */
  void check(int size) {
    if (warned || (start() <= end() && end() < size)) {
      return;
    }
    warned = true;
    String unit = opcode == Opcode.CASET ? "column" : "row";
    String range = "%s sets %ss %d to %d".formatted(opcode.describe(), unit, start(), end());
    warnings.accept(
        start() > end()
            ? "window backwards: %s; the start must not lie after the end".formatted(range)
            : "window outside memory: %s, but the last %s is %d".formatted(range, unit, size - 1));
  }
}
