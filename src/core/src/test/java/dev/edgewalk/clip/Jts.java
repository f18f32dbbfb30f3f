package dev.edgewalk.clip;

import dev.edgewalk.geom.Orientation;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.geom.Polygons;
import dev.edgewalk.math.Fixed;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Moves shapes between this library and JTS. */
final class Jts {
  static final GeometryFactory FACTORY = new GeometryFactory();

  private Jts() {}

  static Geometry read(String wkt) {
    try {
      return new WKTReader(FACTORY).read(wkt);
    } catch (ParseException e) {
      throw new IllegalArgumentException(wkt, e);
    }
  }

  /** Rings of whole numbers: {@code "0 0, 4 0, 4 4 | 1 1, ..."}. */
  static Polygon rings(String text) {
    Polygon polygon = new Polygon(0);
    for (String ring : text.isEmpty() ? new String[0] : text.split("\\|", -1)) {
      String[] numbers = ring.strip().split("[ ,]+", -1);
      polygon.moveToFx(fixed(numbers[0]), fixed(numbers[1]));
      for (int i = 2; i < numbers.length; i += 2) {
        polygon.lineToFx(fixed(numbers[i]), fixed(numbers[i + 1]));
      }
    }
    return polygon;
  }

  static Polygon toPolygon(Geometry geometry, DoubleToIntFunction scale) {
    Polygon polygon = new Polygon(0);
    for (Object ring : LinearComponentExtracter.getLines(geometry)) {
      Coordinate[] points = ((LineString) ring).getCoordinates();
      for (int i = 0; i < points.length - 1; i++) {
        if (i == 0) {
          polygon.moveToFx(scale.applyAsInt(points[i].x), scale.applyAsInt(points[i].y));
        } else {
          polygon.lineToFx(scale.applyAsInt(points[i].x), scale.applyAsInt(points[i].y));
        }
      }
    }
    return polygon;
  }

  static LinearRing ring(Polygon polygon, int ring) {
    int start = polygon.ringStart(ring);
    int count = polygon.ringEnd(ring) - start;
    Coordinate[] points = new Coordinate[count + 1];
    for (int i = 0; i <= count; i++) {
      points[i] = new Coordinate(polygon.xFx(start + i % count), polygon.yFx(start + i % count));
    }
    return FACTORY.createLinearRing(points);
  }

  /** A result, in steps of 16.16, with its rings grouped as the clipper promises. */
  static Geometry ofResult(Polygon result) {
    List<org.locationtech.jts.geom.Polygon> pieces = new ArrayList<>();
    for (int r = 0; r < result.ringCount(); ) {
      LinearRing shell = ring(result, r++);
      List<LinearRing> holes = new ArrayList<>();
      while (r < result.ringCount()
          && Polygons.orientation(result, r) == Orientation.COUNTERCLOCKWISE) {
        holes.add(ring(result, r++));
      }
      pieces.add(FACTORY.createPolygon(shell, holes.toArray(LinearRing[]::new)));
    }
    return FACTORY.buildGeometry(pieces);
  }

  /** The parts that have area. */
  static Geometry areas(Geometry geometry) {
    List<?> parts = PolygonExtracter.getPolygons(geometry);
    return FACTORY.buildGeometry(parts.stream().filter(p -> !((Geometry) p).isEmpty()).toList());
  }

  private static int fixed(String whole) {
    return Fixed.of(Integer.parseInt(whole));
  }
}
