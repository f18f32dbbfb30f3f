/** Reads wire traces and feeds them to the emulator. Not API. */
@NullMarked
package dev.edgewalk.sim.internal.trace;

import org.jspecify.annotations.NullMarked;
