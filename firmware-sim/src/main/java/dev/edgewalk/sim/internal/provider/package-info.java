/** Offers the simulator to a display that is being opened. Not API. */
@NullMarked
package dev.edgewalk.sim.internal.provider;

import org.jspecify.annotations.NullMarked;
