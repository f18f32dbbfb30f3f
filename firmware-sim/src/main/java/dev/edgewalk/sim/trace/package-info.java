/** Reads wire traces and feeds them to the emulator. */
@NullMarked
package dev.edgewalk.sim.trace;

import org.jspecify.annotations.NullMarked;
