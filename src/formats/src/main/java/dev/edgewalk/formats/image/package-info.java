/** Reads PNG, JPEG, BMP and GIF files into the core's pictures. */
@NullMarked
package dev.edgewalk.formats.image;

import org.jspecify.annotations.NullMarked;
