/** The {@code replay} command. */
@NullMarked
package dev.edgewalk.cli.replay;

import org.jspecify.annotations.NullMarked;
