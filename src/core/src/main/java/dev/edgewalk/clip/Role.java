package dev.edgewalk.clip;

/** One of the two polygons of a clip. */
public enum Role {
  /** The polygon that is clipped. */
  SUBJECT,
  /** The polygon that it is clipped by. */
  WINDOW;

  static Role of(boolean subject) {
    return subject ? SUBJECT : WINDOW;
  }
}
