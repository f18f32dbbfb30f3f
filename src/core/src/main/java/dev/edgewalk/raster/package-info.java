/** Pixels in memory, and their colours. */
@NullMarked
package dev.edgewalk.raster;

import org.jspecify.annotations.NullMarked;
