/** The entry point of the edgewalk command. */
@NullMarked
package dev.edgewalk.cli;

import org.jspecify.annotations.NullMarked;
