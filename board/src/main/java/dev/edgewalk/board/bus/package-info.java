/** The wires to an LCD controller, what using them costs, and a recorder of their traffic. */
@NullMarked
package dev.edgewalk.board.bus;

import org.jspecify.annotations.NullMarked;
