/** Fonts, and the measuring and wrapping of text. */
@NullMarked
package dev.edgewalk.text;

import org.jspecify.annotations.NullMarked;
