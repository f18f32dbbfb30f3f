/** The text command. */
@NullMarked
package dev.edgewalk.cli.text;

import org.jspecify.annotations.NullMarked;
