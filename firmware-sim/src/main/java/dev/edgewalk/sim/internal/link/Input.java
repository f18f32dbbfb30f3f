package dev.edgewalk.sim.internal.link;

import java.nio.file.Path;
import java.util.List;

/** Something that the user did. Positions are pixels of the upright glass. */
public sealed interface Input {
  /** A demo was chosen. */
  record Demo(String name) implements Input {}

  /** A board was chosen. */
  record BoardChoice(String name) implements Input {}

  /** Files were dropped. */
  record Drop(List<Path> files) implements Input {}

  /** The pointer went down. */
  record Press(int x, int y) implements Input {}

  /** The pointer moved while down. */
  record Drag(int x, int y) implements Input {}

  /** The pointer went up. */
  record Release(int x, int y) implements Input {}

  /** The wheel turned. */
  record Wheel(int notches) implements Input {}
}
