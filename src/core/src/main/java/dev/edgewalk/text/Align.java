package dev.edgewalk.text;

/** Which part of each line of text lies at the given x, or against which side of its box. */
public enum Align {
  /** The line starts there. */
  LEFT,
  /** The line's middle is there. */
  CENTER,
  /** The line ends there. */
  RIGHT
}
