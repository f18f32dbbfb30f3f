package dev.edgewalk.cli.demo.dashboard;

import dev.edgewalk.draw.Canvas;

/** A part of the dashboard that changes with the figures. */
interface Widget {
  /** Draws with anti-aliasing on, and without allocating. */
  void draw(Canvas canvas, History history);
}
