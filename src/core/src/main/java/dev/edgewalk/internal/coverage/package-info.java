/** Anti-aliasing: the share of each pixel that a shape covers. Not API. */
@NullMarked
package dev.edgewalk.internal.coverage;

import org.jspecify.annotations.NullMarked;
