package dev.edgewalk.clip;

import static dev.edgewalk.math.Fixed.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.edgewalk.geom.FillRule;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.geom.Polygons;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.valid.IsValidOp;

class PolygonInspectorTest {
  private final PolygonInspector inspector = new PolygonInspector();

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          bow tie; 0 0,4 4,4 0,0 4; 2; 2
          bow tie through a vertex; 0 0,2 2,4 4,4 0,0 4; 2; 2
          bow tie through two vertices; 2 2,4 4,4 0,2 2,0 4,0 0; 2; 2
          three strands through a vertex; 0 0,3 0,3 1,0 0,-3 -1,-1 -3,0 0,1 3,-3 0; 0; 0
          crossing along a shared stretch; 0 0,2 2,4 2,6 4,6 0,4 2,2 2,0 4; 4; 2
          hole across its shell; 0 0,4 0,4 4,0 4|4 1,6 2,4 3,2 2; 4; 1
          parts that overlap along edges; 0 0,4 0,4 2,0 2|2 0,6 0,6 2,2 2; 4; 2
          """)
  void findsCrossings(String name, String rings, int x, int y) {
    assertThat(inspector.crossesItself(Jts.rings(rings))).isTrue();
    assertThat(List.of(inspector.crossingXFx(), inspector.crossingYFx()))
        .containsExactly(x * ONE, y * ONE);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          concave, with a repeat; 0 0,4 0,4 0,1 1,0 4,0 0; true; false
          with a hole; 0 0,9 0,0 9|1 1,2 1,1 2; true; false
          touching itself; 0 0,4 0,4 4,2 0,0 4; false; false
          with a spike; 0 0,4 0,6 0,4 0,0 4; false; false
          with a stray point; 0 0,4 0,0 4|7 7; false; false
          empty; ''; false; true
          a point; 1 1,1 1,1 1; false; true
          a line; 0 0,2 2,1 1; false; true
          a retraced corner; 0 0,4 0,4 4,4 0; false; true
          """)
  void tellsSimpleAndDegenerate(String name, String rings, boolean simple, boolean degenerate) {
    assertThat(inspector.crossesItself(Jts.rings(rings))).isFalse();
    assertThat(inspector.isSimple(Jts.rings(rings))).isEqualTo(simple);
    assertThat(inspector.isDegenerate(Jts.rings(rings))).isEqualTo(degenerate);
  }

  @Test
  void agreesWithAllPairsOfEdgesOnClipper2sShapes() throws IOException {
    List<Polygon> shapes = Clipper2Cases.shapes();
    assertThat(shapes.stream().filter(this::checkAgainstAllPairs).count()).isGreaterThan(100);
    assertThat(shapes.stream().filter(inspector::isSimple).count()).isGreaterThan(20);
  }

  @Test
  void findsOneStrayVertexAnywhereInALongOutline() {
    Polygon circle = new Polygon(0);
    for (int i = 0; i < 500; i++) {
      double angle = Math.PI * i / 250;
      circle.lineToFx((int) (ONE * Math.cos(angle)), (int) (ONE * Math.sin(angle)));
    }
    for (int i = 0; i < 500; i++) {
      int x = circle.xFx(i);
      int y = circle.yFx(i);
      assertTrue(inspector.isSimple(circle));
      // Straight across, so that the chain that holds it stays long where it can.
      boolean sideways = Math.abs(x) > ONE / 4;
      circle.setVertexFx(i, sideways ? -2 * x : x, sideways ? y : -2 * y);
      assertTrue(inspector.crossesItself(circle), "vertex " + i);
      circle.setVertexFx(i, x, y);
    }
  }

  @Test
  void anyScribbleIsEitherRefusedOrClippedRightly() {
    Random random = new Random(Long.getLong("seed", 5));
    WeilerAtherton clipper = new WeilerAtherton();
    Polygon result = new Polygon(0);
    Polygon window = scribble(random);
    int clipped = 0;
    for (int run = 0; run < Integer.getInteger("pairs", 8000); run++) {
      Polygon subject = scribble(random);
      if (subject.ringCount() == 1) {
        assertEquals(
            Jts.FACTORY.createPolygon(Jts.ring(subject, 0)).isValid(), inspector.isSimple(subject));
      }
      if (checkAgainstAllPairs(subject)) {
        continue;
      }
      if (!inspector.crossesItself(window)) {
        clipper.difference(subject, window, result);
        assertNull(new IsValidOp(Jts.ofResult(result)).getValidationError(), "run " + run);
        for (int cell = 0; cell < 81; cell++) {
          // Far from any line through two grid points.
          int x = cell % 9 * ONE / 3 + 1000;
          int y = cell / 9 * ONE / 3 + 140;
          assertEquals(
              Polygons.containsFx(subject, FillRule.EVEN_ODD, x, y)
                  && !Polygons.containsFx(window, FillRule.EVEN_ODD, x, y),
              Polygons.containsFx(result, FillRule.NON_ZERO, x, y));
        }
        clipped++;
      }
      window = subject;
    }
    assertThat(clipped).isGreaterThan(1000);
  }

  @Test
  void windingNumbersEqualTheAngleSweptOnClipper2sShapes() throws IOException {
    Random random = new Random(6);
    int rulesDiffer = 0;
    for (Polygon shape : Clipper2Cases.shapes()) {
      List<LineSegment> edges = edges(shape);
      for (int probe = 0; probe < 20 && !edges.isEmpty(); probe++) {
        int x = shape.xFx(random.nextInt(shape.vertexCount())) + random.nextInt(-9, 10);
        int y = shape.yFx(random.nextInt(shape.vertexCount()));
        boolean onBorder = edges.stream().anyMatch(e -> e.distance(new Coordinate(x, y)) < 1e-9);
        assertEquals(onBorder, Polygons.isOnBorderFx(shape, x, y));
        // A point on the border counts as one a little to the right, and far less below.
        Coordinate nudged = new Coordinate(x + 1e-4, y + 1e-8);
        double angle = 0;
        for (LineSegment edge : edges) {
          angle += Angle.angleBetweenOriented(edge.p0, nudged, edge.p1);
        }
        long winding = Math.round(angle / (2 * Math.PI));
        assertEquals(winding, Polygons.windingNumberFx(shape, x, y));
        assertEquals(winding % 2 != 0, Polygons.containsFx(shape, FillRule.EVEN_ODD, x, y));
        assertEquals(winding != 0, Polygons.containsFx(shape, FillRule.NON_ZERO, x, y));
        rulesDiffer += winding != 0 && winding % 2 == 0 ? 1 : 0;
      }
    }
    assertThat(rulesDiffer).isGreaterThan(100);
  }

  /** Edges that cut each other must be reported, and a report must name a place where two meet. */
  private boolean checkAgainstAllPairs(Polygon shape) {
    boolean reported = inspector.crossesItself(shape);
    Coordinate place = new Coordinate(inspector.crossingXFx(), inspector.crossingYFx());
    List<LineSegment> edges = edges(shape);
    RobustLineIntersector meeting = new RobustLineIntersector();
    boolean confirmed = false;
    for (int i = 0; i < edges.size(); i++) {
      for (int j = 0; j < i; j++) {
        LineSegment a = edges.get(i);
        LineSegment b = edges.get(j);
        meeting.computeIntersection(a.p0, a.p1, b.p0, b.p1);
        assertTrue(reported || !meeting.isProper(), () -> a + " cuts " + b);
        confirmed |=
            meeting.hasIntersection() && a.distance(place) < 0.71 && b.distance(place) < 0.71;
      }
    }
    assertTrue(!reported || confirmed, () -> "nothing meets at " + place);
    return reported;
  }

  private static List<LineSegment> edges(Polygon shape) {
    List<LineSegment> edges = new ArrayList<>();
    for (int ring = 0; ring < shape.ringCount(); ring++) {
      int end = shape.ringEnd(ring);
      for (int to = shape.ringStart(ring), from = end - 1; to < end; from = to++) {
        edges.add(new LineSegment(shape.xFx(from), shape.yFx(from), shape.xFx(to), shape.yFx(to)));
      }
    }
    edges.removeIf(edge -> edge.getLength() == 0);
    return edges;
  }

  private static Polygon scribble(Random random) {
    Polygon shape = new Polygon(0);
    for (int rings = 1 + random.nextInt(2); rings > 0; rings--) {
      shape.moveToFx(random.nextInt(4) * ONE, random.nextInt(4) * ONE);
      for (int more = 2 + random.nextInt(5); more > 0; more--) {
        shape.lineToFx(random.nextInt(4) * ONE, random.nextInt(4) * ONE);
      }
    }
    return shape;
  }
}
