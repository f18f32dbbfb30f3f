package dev.edgewalk.formats.wkt;

import dev.edgewalk.FileException;
import dev.edgewalk.clip.PolygonInspector;
import dev.edgewalk.clip.SelfCrossingException;
import dev.edgewalk.clip.WeilerAtherton;
import dev.edgewalk.geom.Orientation;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.geom.Polygons;
import dev.edgewalk.internal.io.TextLines;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Iterator;

/**
 * Reads one POLYGON or MULTIPOLYGON, rounding each coordinate to the nearest 16.16 value. Letter
 * case is free, a ring need not repeat its first point, and z, m and an SRID are passed over.
 *
 * <p>The first shell keeps its direction. Other rings are reversed where needed, so that all shells
 * run that way and all holes the other: either fill rule paints the result, and {@link WktWriter}
 * finds the parts again. Rings that cross are read; {@link PolygonInspector} tells of them.
 */
public final class WktReader {
  /** The largest file, in bytes: 64 MiB. */
  public static final int MAX_BYTES = 64 << 20;

  /** The most vertices in all rings together. */
  public static final int MAX_VERTICES = 1_000_000;

  private WktReader() {}

  /**
   * Reads a file.
   *
   * @throws FileException if it cannot be read, is not such a text or is past a limit
   */
  public static Polygon read(Path file) {
    try (TextLines lines = TextLines.open(file, MAX_BYTES)) {
      return read(new Tokens(lines::next, lines.name()), lines.name());
    }
  }

  /** Reads a stream to its end and leaves it open. Errors call it {@code name}. */
  public static Polygon read(InputStream in, String name) {
    return read(new Tokens(new TextLines(in, name, MAX_BYTES)::next, name), name);
  }

  /** Reads the text itself. Errors call it "WKT". */
  public static Polygon parse(String text) {
    return parse(text, "WKT");
  }

  /** Reads the text itself. Errors call it {@code name}. */
  public static Polygon parse(String text, String name) {
    Iterator<String> lines = text.lines().iterator();
    return read(new Tokens(() -> lines.hasNext() ? lines.next() : null, name), name);
  }

  private static Polygon read(Tokens tokens, String name) {
    Parser parser = new Parser(tokens);
    parser.parse();
    Polygon polygon = parser.rings;
    orient(polygon, parser.shells);
    if (polygon.ringCount() > 1 && isMisnested(polygon, parser.shells)) {
      throw new FileException(
          name,
          "a hole lies outside its shell, or one part or hole covers another;"
              + " list each shell once, followed by its holes");
    }
    return polygon;
  }

  private static void orient(Polygon polygon, BitSet shells) {
    int shellWay = Orientation.COLLINEAR;
    for (int ring = 0; ring < polygon.ringCount(); ring++) {
      int way = Polygons.orientation(polygon, ring) * (shells.get(ring) ? 1 : -1);
      if (shellWay == Orientation.COLLINEAR) {
        shellWay = way;
      } else if (way == -shellWay) {
        reverse(polygon, ring);
      }
    }
  }

  /** Keeps the first vertex in its place. */
  private static void reverse(Polygon polygon, int ring) {
    for (int a = polygon.ringStart(ring) + 1, b = polygon.ringEnd(ring) - 1; a < b; a++, b--) {
      int x = polygon.xFx(a);
      int y = polygon.yFx(a);
      polygon.setVertexFx(a, polygon.xFx(b), polygon.yFx(b));
      polygon.setVertexFx(b, x, y);
    }
  }

  /**
   * Clippers take any ring inside another for a hole. Where the text disagrees, so do the areas.
   */
  private static boolean isMisnested(Polygon polygon, BitSet shells) {
    Polygon byNesting = new Polygon(polygon.vertexCount());
    try {
      new WeilerAtherton().normalize(polygon, byNesting);
    } catch (SelfCrossingException e) {
      return false;
    }
    long asWritten = 0;
    for (int ring = 0; ring < polygon.ringCount(); ring++) {
      asWritten += Math.abs(Polygons.signedAreaFx(polygon, ring)) * (shells.get(ring) ? 1 : -1);
    }
    // Each area is rounded by up to half a step.
    return Math.abs(asWritten - Polygons.signedAreaFx(byNesting)) > polygon.ringCount();
  }
}
