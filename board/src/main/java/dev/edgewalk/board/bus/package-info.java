/** The wires to an LCD controller, and what using them costs. */
@NullMarked
package dev.edgewalk.board.bus;

import org.jspecify.annotations.NullMarked;
