/** Reads BDF, TrueType and OpenType files into the core's fonts. */
@NullMarked
package dev.edgewalk.formats.font;

import org.jspecify.annotations.NullMarked;
