/** The simulator: an emulated board behind a display's bus, its window, and replay of traces. */
@NullMarked
package dev.edgewalk.sim;

import org.jspecify.annotations.NullMarked;
