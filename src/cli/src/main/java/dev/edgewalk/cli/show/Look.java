package dev.edgewalk.cli.show;

import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.render3d.Shading;

/**
 * How files are shown.
 *
 * @param background RGB565, around a picture and behind its transparent parts
 * @param color RGB565, for shapes and models with no colour of their own
 */
record Look(int background, int color, boolean dither, Shading shading) {
  static final Look DEFAULT = new Look(Rgb565.BLACK, Rgb565.WHITE, false, Shading.GOURAUD);
}
