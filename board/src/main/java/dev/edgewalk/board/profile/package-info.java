/** The facts of each board: controller, glass and wiring. */
@NullMarked
package dev.edgewalk.board.profile;

import org.jspecify.annotations.NullMarked;
