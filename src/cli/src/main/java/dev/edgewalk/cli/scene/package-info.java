/** What a command shows, apart from the display that shows it. */
@NullMarked
package dev.edgewalk.cli.scene;

import org.jspecify.annotations.NullMarked;
