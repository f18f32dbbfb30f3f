/** 16.16 fixed-point arithmetic. */
@NullMarked
package dev.edgewalk.math;

import org.jspecify.annotations.NullMarked;
