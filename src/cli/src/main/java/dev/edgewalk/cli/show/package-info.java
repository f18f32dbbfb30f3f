/** The show command: pictures, animations, SVG and models from files. */
@NullMarked
package dev.edgewalk.cli.show;

import org.jspecify.annotations.NullMarked;
