/** The colours, fonts and off-screen sheet that commands and demos share. */
@NullMarked
package dev.edgewalk.cli.style;

import org.jspecify.annotations.NullMarked;
