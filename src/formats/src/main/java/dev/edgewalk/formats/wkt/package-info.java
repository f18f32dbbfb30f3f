/** Polygons as well-known text (WKT), the form that GIS tools and geometry libraries exchange. */
@NullMarked
package dev.edgewalk.formats.wkt;

import org.jspecify.annotations.NullMarked;
