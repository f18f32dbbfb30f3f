package dev.edgewalk.sim.emulator;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The commands that all the controllers share, under their datasheet names. */
enum Opcode {
  NOP(0x00, 0),
  SWRESET(0x01, 0),
  SLPIN(0x10, 0),
  SLPOUT(0x11, 0),
  PTLON(0x12, 0),
  NORON(0x13, 0),
  INVOFF(0x20, 0),
  INVON(0x21, 0),
  DISPOFF(0x28, 0),
  DISPON(0x29, 0),
  CASET(0x2A, 4),
  RASET(0x2B, 4),
  RAMWR(0x2C, 0),
  PTLAR(0x30, 4),
  VSCRDEF(0x33, 6),
  TEOFF(0x34, 0),
  TEON(0x35, 1),
  MADCTL(0x36, 1),
  VSCSAD(0x37, 2),
  IDMOFF(0x38, 0),
  IDMON(0x39, 0),
  COLMOD(0x3A, 1),
  WRMEMC(0x3C, 0);

  private static final @Nullable Opcode[] BY_CODE = new Opcode[256];

  static {
    for (Opcode opcode : values()) {
      BY_CODE[opcode.code] = opcode;
    }
  }

  final int parameters;
  private final int code;

  Opcode(int code, int parameters) {
    this.code = code;
    this.parameters = parameters;
  }

  /** The command with this code, or null for one of the vendor's own. */
  static @Nullable Opcode of(int code) {
    return BY_CODE[code];
  }

  /** A command as warnings name it, such as "SLPOUT (11)". */
  static String describe(int code) {
    Opcode opcode = of(code);
    return opcode == null ? "command " + hex(code) : opcode.name() + " (" + hex(code) + ")";
  }

  static String hex(int value) {
    return Integer.toHexString(0x100 | value).substring(1).toUpperCase(Locale.ROOT);
  }

  String describe() {
    return describe(code);
  }
}
