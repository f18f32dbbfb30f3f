/** Chooses the windows that bring a panel up to date in the least bus time. */
@NullMarked
package dev.edgewalk.board.internal.plan;

import org.jspecify.annotations.NullMarked;
