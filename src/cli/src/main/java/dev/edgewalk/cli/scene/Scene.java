package dev.edgewalk.cli.scene;

import dev.edgewalk.draw.Canvas;

/**
 * Something to show, made for one {@link Stage} and drawn anew for each frame. All methods are
 * called on the drawing thread, and pointer positions are canvas pixels.
 */
public interface Scene extends AutoCloseable {
  /**
   * Draws a whole frame without allocating, and leaves the canvas's state as it found it.
   *
   * @param millis the time since the scene began; it stands still during a pause
   */
  void draw(Canvas canvas, long millis);

  /** Headless, the virtual time of the frame after the one at {@code millis}. */
  default long nextFrameMillis(long millis) {
    return millis + 33;
  }

  /** Headless and with no --frames, how many frames to show, unless it is over sooner. */
  default long headlessFrames() {
    return 1;
  }

  /** Whether there is nothing new to show after the frame at {@code millis}; never, for a demo. */
  default boolean isOver(long millis) {
    return false;
  }

  /** The number of shapes, glyphs or triangles in the last frame, for benchmarks. */
  default int primitives() {
    return 0;
  }

  /** The pointer went down on the simulator's glass. */
  default void press(int x, int y) {}

  /** The pointer moved while down. */
  default void drag(int x, int y) {}

  /** The pointer went up. */
  default void release(int x, int y) {}

  /** The wheel turned; positive is toward the user. */
  default void wheel(int notches) {}

  /** One of the board's buttons went down; they are numbered from 0 in the profile's order. */
  default void button(int index) {}

  @Override
  default void close() {}
}
