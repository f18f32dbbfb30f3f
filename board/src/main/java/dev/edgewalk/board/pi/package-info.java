/** The bus of a real Raspberry Pi, through Pi4J. */
@NullMarked
package dev.edgewalk.board.pi;

import org.jspecify.annotations.NullMarked;
