/** What a program's threads and the window's thread share, with no Swing in it. Not API. */
@NullMarked
package dev.edgewalk.sim.internal.link;

import org.jspecify.annotations.NullMarked;
