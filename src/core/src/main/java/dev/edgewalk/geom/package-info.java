/** Shapes in 16.16 coordinates, and exact questions about them. */
@NullMarked
package dev.edgewalk.geom;

import org.jspecify.annotations.NullMarked;
