/** The canvas that programs draw on. */
@NullMarked
package dev.edgewalk.draw;

import org.jspecify.annotations.NullMarked;
