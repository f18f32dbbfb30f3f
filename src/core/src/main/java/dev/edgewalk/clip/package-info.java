/** Clipping that returns geometry. */
@NullMarked
package dev.edgewalk.clip;

import org.jspecify.annotations.NullMarked;
