package dev.edgewalk.cli.show;

import dev.edgewalk.cli.scene.Scene;

/**
 * One file, ready to show.
 *
 * @param leastMillis how long a slide show must stay on it, so that an animation plays through
 */
record Slide(Scene scene, long leastMillis) {}
