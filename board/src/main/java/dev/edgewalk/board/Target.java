package dev.edgewalk.board;

/** Where a display's frames go. */
public enum Target {
  /** The LCD on a Raspberry Pi, else a window, else headless with a notice and a PNG. */
  AUTO,
  /** The LCD on this Raspberry Pi, or a bus that the caller supplied. */
  PI,
  /** The simulator's window. */
  WINDOW,
  /** The emulator alone. Time is virtual: nothing waits, and every run gives the same frames. */
  HEADLESS
}
