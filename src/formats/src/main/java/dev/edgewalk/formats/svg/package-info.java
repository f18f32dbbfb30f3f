/** Reads SVG files into vector images that the core draws. */
@NullMarked
package dev.edgewalk.formats.svg;

import org.jspecify.annotations.NullMarked;
