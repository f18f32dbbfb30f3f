/**
 * Lit, clipped and depth-tested 3D in integers. Space is right-handed with y up, positions are
 * 16.16, and a triangle's front is the side from which its corners run counterclockwise.
 */
@NullMarked
package dev.edgewalk.render3d;

import org.jspecify.annotations.NullMarked;
