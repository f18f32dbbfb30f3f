/** The parts of the clipping demo. */
@NullMarked
package dev.edgewalk.cli.demo.clipping;

import org.jspecify.annotations.NullMarked;
