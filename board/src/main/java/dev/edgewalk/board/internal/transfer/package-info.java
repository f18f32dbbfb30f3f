/** Sends one frame while the program draws the next. */
@NullMarked
package dev.edgewalk.board.internal.transfer;

import org.jspecify.annotations.NullMarked;
