/** The Swing window. All of it runs on the event thread unless a class says otherwise. Not API. */
@NullMarked
package dev.edgewalk.sim.internal.window;

import org.jspecify.annotations.NullMarked;
