/** Arithmetic past 64 bits. Not API. */
@NullMarked
package dev.edgewalk.internal.math;

import org.jspecify.annotations.NullMarked;
