/** The bench command and the benchmark frames. */
@NullMarked
package dev.edgewalk.cli.bench;

import org.jspecify.annotations.NullMarked;
