/** A display to draw on: the LCD on a Raspberry Pi, the simulator elsewhere. */
@NullMarked
package dev.edgewalk.board;

import org.jspecify.annotations.NullMarked;
