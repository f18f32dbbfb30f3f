package dev.edgewalk.clip;

import static dev.edgewalk.clip.PlaneClipperTest.list;
import static dev.edgewalk.clip.PlaneClipperTest.values;
import static dev.edgewalk.math.Fixed.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.edgewalk.geom.Polygon;
import dev.edgewalk.geom.Polygons;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class SutherlandHodgmanTest {
  private record Point(Ratio x, Ratio y) {
    static Point of(Polygon polygon, int vertex) {
      return new Point(Ratio.of(polygon.xFx(vertex)), Ratio.of(polygon.yFx(vertex)));
    }
  }

  private final SutherlandHodgman clipper = new SutherlandHodgman();
  private final Polygon result = new Polygon(0);

  @Test
  void startsWithTheEdgeFromTheLastVertexAndKeepsTheOrder() {
    ConvexWindow window = new ConvexWindow().setBoundsFx(0, 0, 9 * ONE, 9 * ONE);
    clipper.clip(Jts.rings("2 2,2 6,-2 2"), window, result);
    assertThat(Jts.ring(result, 0)).isEqualTo(Jts.ring(Jts.rings("0 2,2 2,2 6,0 4"), 0));
  }

  @Test
  void everyStepEqualsExactArithmeticRoundedOnce() {
    SplittableRandom random = new SplittableRandom(1);
    for (int run = 0; run < 1200; run++) {
      Polygon subject = any(random, random.nextInt(3, 8), run % 4);
      Polygon corners = convex(random, run / 4 % 4);
      ConvexWindow window = new ConvexWindow().set(corners);
      List<Point> exact = new ArrayList<>();
      for (int i = 0; i < subject.vertexCount(); i++) {
        exact.add(Point.of(subject, i));
      }
      int edges = 0;
      for (int to = 0, from = corners.vertexCount() - 1; to < corners.vertexCount(); from = to++) {
        if (!Point.of(corners, from).equals(Point.of(corners, to))) {
          int inward = Polygons.orientation(corners, 0);
          exact = pass(exact, Point.of(corners, from), Point.of(corners, to), inward);
          clipper.clipFirstEdges(subject, window, ++edges, result);
          assertEquals(exact.size(), result.vertexCount(), "run " + run);
          for (int i = 0; i < exact.size(); i++) {
            assertEquals(exact.get(i).x.rounded(), result.xFx(i), "run " + run);
            assertEquals(exact.get(i).y.rounded(), result.yFx(i), "run " + run);
          }
        }
      }
      assertEquals(edges, window.edgeCount());
    }
  }

  @Test
  void attributesFollowThePositionAlsoAtTheWindowsCorners() {
    VertexList clipped = list(3);
    // The attribute is x + 2y.
    new SutherlandHodgman(3)
        .clip(
            list(3, -40, -40, -120, 60, -40, -20, -40, 60, 80),
            new ConvexWindow().setBoundsFx(0, 0, 16, 16),
            clipped);
    assertThat(values(clipped))
        .containsExactly(0, 16, 32, 0, 0, 0, 16, 0, 16, 16, 4, 24, 4, 16, 36);
  }

  @Test
  void holesKeepTheirPlace() {
    Polygon frame = Jts.rings("0 0,8 0,8 8,0 8|2 2,2 6,6 6,6 2|7 1,7 2,8 1");
    clipper.clip(frame, new ConvexWindow().setBoundsFx(0, 0, 4 * ONE, 9 * ONE), result);
    assertThat(result.ringCount()).isEqualTo(2);
    assertThat(Polygons.signedAreaFx(result)).isEqualTo(24L * ONE);
  }

  @Test
  void refusesAWindowThatIsNotConvex() {
    ConvexWindow window = new ConvexWindow();
    assertThatThrownBy(() -> window.set(Jts.rings("0 0,4 0,1 1,0 4")))
        .hasMessage("the window is not convex at (1 1)");
    assertThatThrownBy(() -> window.set(Jts.rings("0 0,4 4,4 0,0 4")))
        .hasMessageContaining("not convex");
    assertThatThrownBy(() -> window.set(Jts.rings("0 0,9 0,0 9|1 1,2 1,1 2")))
        .hasMessage("the window is not convex: it has 2 rings");
    clipper.clip(Jts.rings("0 0,9 0,0 9"), window.set(Jts.rings("1 1,2 2,3 3")), result);
    assertThat(result.ringCount()).isZero();
  }

  @Test
  void boxesLieWhereJtsSays() {
    SplittableRandom random = new SplittableRandom(2);
    for (int run = 0; run < 1000; run++) {
      Polygon corners = convex(random, 0);
      int[] v = random.ints(4, -5, 6).toArray();
      Geometry area = Jts.FACTORY.createPolygon(Jts.ring(corners, 0));
      Geometry box = Jts.FACTORY.toGeometry(new Envelope(v[0], v[0] + 1, v[1], v[1] + 2));
      ConvexWindow window = new ConvexWindow().set(corners);
      assertEquals(
          area.covers(box)
              ? Containment.INSIDE
              : area.intersects(box) ? Containment.CROSSING : Containment.OUTSIDE,
          window.classifyBoxFx(v[0], v[1], v[0] + 1, v[1] + 2));
      assertEquals(
          area.covers(Jts.FACTORY.toGeometry(new Envelope(v[2], v[2], v[3], v[3]))),
          window.containsFx(v[2], v[3]));
    }
  }

  private static List<Point> pass(List<Point> ring, Point a, Point b, int inward) {
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get((i + ring.size() - 1) % ring.size());
      Point to = ring.get(i);
      Ratio start = cross(a, b, from);
      Ratio end = cross(a, b, to);
      if (start.signum() * end.signum() < 0) {
        Ratio t = start.over(start.minus(end));
        kept.add(
            new Point(
                from.x.plus(to.x.minus(from.x).times(t)),
                from.y.plus(to.y.minus(from.y).times(t))));
      }
      if (end.signum() * inward >= 0) {
        kept.add(to);
      }
    }
    return kept.size() < 3 ? List.of() : kept;
  }

  private static Ratio cross(Point a, Point b, Point c) {
    return b.x.minus(a.x).times(c.y.minus(a.y)).minus(b.y.minus(a.y).times(c.x.minus(a.x)));
  }

  private static Polygon convex(SplittableRandom random, int kind) {
    int count = random.nextInt(3, 7);
    while (true) {
      Polygon polygon = any(random, count, kind);
      if (Polygons.isConvex(polygon)) {
        return polygon;
      }
    }
  }

  private static Polygon any(SplittableRandom random, int count, int kind) {
    Polygon polygon = new Polygon(count);
    for (int i = 0; i < count; i++) {
      polygon.lineToFx(Ratio.anyInt(random, kind), Ratio.anyInt(random, kind));
    }
    return polygon;
  }
}
