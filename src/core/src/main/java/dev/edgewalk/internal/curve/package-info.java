/** Curves and arcs into straight lines. Not API. */
@NullMarked
package dev.edgewalk.internal.curve;

import org.jspecify.annotations.NullMarked;
