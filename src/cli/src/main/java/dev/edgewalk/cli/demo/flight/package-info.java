/** The scenery of the flight demo. */
@NullMarked
package dev.edgewalk.cli.demo.flight;

import org.jspecify.annotations.NullMarked;
