/** What the command and slf4j need from the Pi's side. Not API. */
@NullMarked
package dev.edgewalk.board.pi.internal;

import org.jspecify.annotations.NullMarked;
