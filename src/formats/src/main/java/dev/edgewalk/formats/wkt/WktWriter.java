package dev.edgewalk.formats.wkt;

import dev.edgewalk.geom.Orientation;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.geom.Polygons;
import dev.edgewalk.internal.math.Decimals;

/** Writes a polygon as one MULTIPOLYGON, with the fewest decimals that read back the same. */
public final class WktWriter {
  private static final int MIN_POINTS = 4;

  private WktWriter() {}

  /**
   * The text, on one line. Each ring that runs the way of the first begins a part, and the others
   * are holes in the part before them. {@link WktReader} and {@code WeilerAtherton} give rings in
   * that order; {@code WeilerAtherton.normalize} puts any others in it.
   */
  public static String format(Polygon polygon) {
    if (polygon.ringCount() == 0) {
      return "MULTIPOLYGON EMPTY";
    }
    StringBuilder text = new StringBuilder("MULTIPOLYGON ((");
    int shellWay = Orientation.COLLINEAR;
    for (int ring = 0; ring < polygon.ringCount(); ring++) {
      int way = Polygons.orientation(polygon, ring);
      shellWay = shellWay == Orientation.COLLINEAR ? way : shellWay;
      if (ring > 0) {
        text.append(way == shellWay ? "), (" : ", ");
      }
      appendRing(polygon, ring, text);
    }
    return text.append("))").toString();
  }

  private static void appendRing(Polygon polygon, int ring, StringBuilder text) {
    int start = polygon.ringStart(ring);
    int count = polygon.ringEnd(ring) - start;
    for (int i = 0; i < Math.max(count + 1, MIN_POINTS); i++) {
      int vertex = i < count ? start + i : start;
      Decimals.append(polygon.xFx(vertex), text.append(i == 0 ? "(" : ", "));
      Decimals.append(polygon.yFx(vertex), text.append(' '));
    }
    text.append(')');
  }
}
