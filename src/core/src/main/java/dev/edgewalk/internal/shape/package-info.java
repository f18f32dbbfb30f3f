/** Outlines and strokes, through the transform, into the polygon fillers. Not API. */
@NullMarked
package dev.edgewalk.internal.shape;

import org.jspecify.annotations.NullMarked;
