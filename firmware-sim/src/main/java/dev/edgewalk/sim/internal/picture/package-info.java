/** Writes pictures of the glass. Not API. */
@NullMarked
package dev.edgewalk.sim.internal.picture;

import org.jspecify.annotations.NullMarked;
