/**
 * The plane sweep behind Weiler-Atherton and the questions about whole polygons. Not API.
 *
 * <p>{@code Outlines} cuts rings into chains that only run downward. {@code Sweep} moves down the
 * plane and stops at nodes: where a chain starts, ends, touches or crosses another. {@code Arcs}
 * holds the vertex lists, cut at those nodes, and links the arcs that bound the result. {@code
 * Walk} follows the links and writes the rings.
 *
 * <p>"Down" is by y and then by x, as if the plane were tilted by a hair, so that a horizontal edge
 * is no special case. "Left" and "right" are on the screen.
 */
@NullMarked
package dev.edgewalk.internal.sweep;

import org.jspecify.annotations.NullMarked;
