/** The {@code clip} command, and what it shares with the clipping demo. */
@NullMarked
package dev.edgewalk.cli.clip;

import org.jspecify.annotations.NullMarked;
