package dev.edgewalk.cli.demo.clipping;

import dev.edgewalk.cli.clip.Ink;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.geom.Polygon;

/** One algorithm's part of the demo. */
public interface Panel {
  /** The step at which the whole result is shown. */
  int RUNNING = 0;

  /** The names of the algorithm's authors, joined by a hyphen. */
  String title();

  /** Clips, and gives the number of steps that it takes; none if the input is refused. */
  int clip(Polygon subject, Polygon window);

  /**
   * Draws the last clip as it stands after a step, which may be past the last one.
   *
   * @param caption empty, for a few words on what is shown
   */
  void draw(Canvas canvas, Ink ink, int step, StringBuilder caption);
}
