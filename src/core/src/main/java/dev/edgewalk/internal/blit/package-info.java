/** Paints pictures and glyphs onto a surface. Not API. */
@NullMarked
package dev.edgewalk.internal.blit;

import org.jspecify.annotations.NullMarked;
