/** Opens the display that the options ask for, and plays a scene on it. */
@NullMarked
package dev.edgewalk.cli.run;

import org.jspecify.annotations.NullMarked;
