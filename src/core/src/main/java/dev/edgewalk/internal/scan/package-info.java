/** Scan conversion: shapes into spans, spans into pixels. Not API. */
@NullMarked
package dev.edgewalk.internal.scan;

import org.jspecify.annotations.NullMarked;
