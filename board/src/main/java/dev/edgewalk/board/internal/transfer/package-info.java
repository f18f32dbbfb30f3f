/** The way from the driver to the bus: the sending thread, the trace recorder and the mirror. */
@NullMarked
package dev.edgewalk.board.internal.transfer;

import org.jspecify.annotations.NullMarked;
