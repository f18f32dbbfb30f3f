/** The commands that describe boards and check their settings. */
@NullMarked
package dev.edgewalk.cli.boards;

import org.jspecify.annotations.NullMarked;
