/** The dashboard demo's figures, widgets and layouts. */
@NullMarked
package dev.edgewalk.cli.demo.dashboard;

import org.jspecify.annotations.NullMarked;
