/** JMH benchmarks beside Java2D and JTS. */
@NullMarked
package dev.edgewalk.bench;

import org.jspecify.annotations.NullMarked;
