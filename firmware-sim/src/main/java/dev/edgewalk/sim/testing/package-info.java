/** Checks for a program's own tests, which need no display and no test framework. */
@NullMarked
package dev.edgewalk.sim.testing;

import org.jspecify.annotations.NullMarked;
