package dev.edgewalk.clip;

import dev.edgewalk.geom.Polygon;
import dev.edgewalk.math.Fixed;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Compares Weiler-Atherton with JTS: area, pieces, holes, validity and place. */
final class JtsComparison {
  /** Stretches the grid over the whole 16.16 range. */
  private static final int WIDE = (int) (0xFFFF_FFFFL / GridShapes.SIZE);

  final List<String> differences = new ArrayList<>();

  private final WeilerAtherton clipper = new WeilerAtherton();
  private final PolygonInspector inspector = new PolygonInspector();
  private final Polygon result = new Polygon(0);

  /** Compares random pairs, a quarter of them stretched over the whole range. */
  void compareRandom(long seed, int pairs) {
    Random random = new Random(seed);
    List<Geometry> shapes =
        Stream.generate(() -> GridShapes.next(random)).limit(100 + pairs / 20).toList();
    for (int i = 0; i < pairs; i++) {
      Geometry a = shapes.get(random.nextInt(shapes.size()));
      Geometry b = shapes.get(random.nextInt(shapes.size()));
      boolean wide = i % 4 == 0;
      compare(a, b, wide ? WIDE : Fixed.ONE, wide ? Integer.MIN_VALUE : -3 * Fixed.ONE, random);
    }
  }

  /** Compares both operations, with each coordinate at {@code origin + unit * coordinate}. */
  void compare(Geometry a, Geometry b, int unit, int origin, Random random) {
    DoubleToIntFunction scale = v -> Math.toIntExact(origin + Math.round(v * unit));
    Polygon subject = GridShapes.scrambled(Jts.toPolygon(a, scale), random);
    Polygon window = GridShapes.scrambled(Jts.toPolygon(b, scale), random);
    // Long chains take other paths through the sweep than short ones.
    if (unit == Fixed.ONE && random.nextInt(8) == 0) {
      subject = GridShapes.subdivided(subject, 1 << random.nextInt(7));
      window = GridShapes.subdivided(window, 1 << random.nextInt(7));
    }
    Geometry both = Jts.areas(OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION));
    Geometry rest = Jts.areas(OverlayNGRobust.overlay(a, b, OverlayNG.DIFFERENCE));
    String problem;
    try {
      problem = check(both, clipper.intersection(subject, window, result), unit, origin);
      problem += check(rest, clipper.difference(subject, window, result), unit, origin);
      problem += inspector.overlaps(subject, window) == both.isEmpty() ? "overlap; " : "";
    } catch (SelfCrossingException e) {
      problem = e.getMessage();
    }
    if (!problem.isEmpty()) {
      differences.add(problem + "at unit " + unit + " for " + a + " and " + b);
    }
  }

  private String check(Geometry expected, int pieces, int unit, int origin) {
    Geometry actual = Jts.ofResult(result);
    TopologyValidationError invalid = new IsValidOp(actual).getValidationError();
    if (invalid != null) {
      return invalid + "; ";
    }
    if (pieces != expected.getNumGeometries() || pieces != actual.getNumGeometries()) {
      return pieces + " pieces, not " + expected.getNumGeometries() + "; ";
    }
    if (pieces == 0) {
      return "";
    }
    if (result.ringCount() != expected.getBoundary().getNumGeometries()) {
      return result.ringCount() + " rings; ";
    }
    // Rounding moves the border by less than one step.
    double slack = expected.getLength() / unit;
    double area = actual.getArea() / unit / unit;
    if (Math.abs(area - expected.getArea()) > slack) {
      return "area " + area + ", not " + expected.getArea() + "; ";
    }
    for (int i = 0; i < pieces; i++) {
      var inner = expected.getGeometryN(i).getInteriorPoint().getCoordinate();
      inner.setX(origin + inner.x * unit);
      inner.setY(origin + inner.y * unit);
      if (!SimplePointInAreaLocator.isContained(inner, actual)) {
        return "misses " + inner + "; ";
      }
    }
    return "";
  }
}
