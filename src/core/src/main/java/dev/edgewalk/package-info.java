/** The exceptions that every Edgewalk module throws. */
@NullMarked
package dev.edgewalk;

import org.jspecify.annotations.NullMarked;
