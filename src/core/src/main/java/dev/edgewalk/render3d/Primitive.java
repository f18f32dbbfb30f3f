package dev.edgewalk.render3d;

/** How {@link Mesh#add} joins a list of vertices. */
public enum Primitive {
  /** One pixel for each vertex. */
  POINTS,
  /** A line for each pair. */
  LINES,
  /** A line from each vertex to the next. */
  LINE_STRIP,
  /** A strip, and a line from its last vertex back to its first. */
  LINE_LOOP,
  /** A triangle for each three. */
  TRIANGLES,
  /** A triangle for each vertex and the two before it, all wound like the first. */
  TRIANGLE_STRIP,
  /** A triangle for each vertex, the one before it and the first. */
  TRIANGLE_FAN
}
