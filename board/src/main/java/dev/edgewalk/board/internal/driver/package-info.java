/** Turns windows of pixels into controller commands. */
@NullMarked
package dev.edgewalk.board.internal.driver;

import org.jspecify.annotations.NullMarked;
