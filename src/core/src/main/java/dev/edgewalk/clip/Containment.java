package dev.edgewalk.clip;

/** Where a bounding volume lies, which tells whether what it holds needs clipping. */
public enum Containment {
  /** Wholly inside, its border included: draw without clipping. */
  INSIDE,
  /** Wholly outside: skip it. */
  OUTSIDE,
  /** Not known to be either: clip. */
  CROSSING
}
