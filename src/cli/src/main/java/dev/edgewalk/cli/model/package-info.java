/** The viewer for 3D models. */
@NullMarked
package dev.edgewalk.cli.model;

import org.jspecify.annotations.NullMarked;
