/** The demo command and its scenes. */
@NullMarked
package dev.edgewalk.cli.demo;

import org.jspecify.annotations.NullMarked;
