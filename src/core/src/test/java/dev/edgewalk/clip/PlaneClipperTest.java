package dev.edgewalk.clip;

import static dev.edgewalk.math.Fixed.HALF;
import static dev.edgewalk.math.Fixed.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlaneClipperTest {
  private final Plane belowZ = new Plane().setFx(0, 0, 0, 0, 0, ONE);

  static VertexList list(int stride, int... values) {
    VertexList list = new VertexList(stride, 0);
    list.add(values, 0, values.length / stride);
    return list;
  }

  static int[] values(VertexList list) {
    return Arrays.copyOf(list.array(), list.size() * list.stride());
  }

  @Test
  void aTriangleWithOneCornerOutsideGivesTwo() {
    VertexList result = list(3);
    VertexList triangle = list(3, 0, 0, ONE, 0, 0, -ONE, -ONE, 0, -ONE);
    assertThat(new PlaneClipper(3).clipTriangle(triangle, belowZ, result)).isEqualTo(2);
    assertThat(values(result))
        .containsExactly(0, 0, 0, 0, 0, -ONE, -ONE, 0, -ONE, 0, 0, 0, -ONE, 0, -ONE, -HALF, 0, 0);
  }

  @Test
  void trianglesKeepTheirWindingAndCoverTheClippedPolygon() {
    PlaneClipper clipper = new PlaneClipper(3);
    VertexList triangles = list(3);
    VertexList polygon = list(3);
    for (int sides = 0; sides < 27; sides++) {
      VertexList triangle =
          list(3, 0, 0, sides % 3 - 1, 80, 0, sides / 3 % 3 - 1, 0, 80, sides / 9 - 1);
      int count = clipper.clipTriangle(triangle, belowZ, triangles);
      assertThat(count).isEqualTo(Math.max(0, clipper.clipPolygon(triangle, belowZ, polygon) - 2));
      long sum = 0;
      for (int i = 0; i < count; i++) {
        assertThat(twiceArea(triangles, 3 * i, 3)).isPositive();
        sum += twiceArea(triangles, 3 * i, 3);
      }
      assertThat(sum).isEqualTo(twiceArea(polygon, 0, polygon.size()));
    }
  }

  @Test
  void polygonsEqualTheExactOracleForAnyValues() {
    SplittableRandom random = new SplittableRandom(1);
    PlaneClipper clipper = new PlaneClipper(5);
    VertexList result = list(5);
    for (int run = 0; run < 8000; run++) {
      int[] factors = ints(random, 4, run % 4);
      int[] vertices = ints(random, 5 * random.nextInt(3, 6), run / 4 % 4);
      Plane plane = new Plane().setHomogeneous(factors[0], factors[1], factors[2], factors[3]);
      IntStream.Builder expected = IntStream.builder();
      for (int to = 0, from = vertices.length - 5; to < vertices.length; from = to, to += 5) {
        Ratio start = dot(factors, vertices, from);
        Ratio end = dot(factors, vertices, to);
        for (int i = 0; i < 5 && start.signum() * end.signum() < 0; i++) {
          Ratio delta = Ratio.of((long) vertices[to + i] - vertices[from + i]);
          expected.add(
              Ratio.of(vertices[from + i])
                  .plus(delta.times(start.over(start.minus(end))))
                  .rounded());
        }
        for (int i = 0; i < 5 && end.signum() <= 0; i++) {
          expected.add(vertices[to + i]);
        }
      }
      int[] all = expected.build().toArray();
      clipper.clipPolygon(list(5, vertices), new Plane[] {plane}, PlaneClipper.ALL, result);
      assertArrayEquals(all.length < 15 ? new int[0] : all, values(result), "run " + run);
    }
  }

  @Test
  void aLineGivesTheSamePointsFromEitherEnd() {
    SplittableRandom random = new SplittableRandom(2);
    PlaneClipper clipper = new PlaneClipper(3);
    VertexList forward = list(3);
    VertexList backward = list(3);
    int kept = 0;
    for (int run = 0; run < 4000; run++) {
      Plane[] planes = new Plane[3];
      for (int i = 0; i < planes.length; i++) {
        int[] p = ints(random, 6, run % 4);
        planes[i] = new Plane().setFx(p[0], p[1], p[2], p[3], p[4], p[5]);
      }
      int[] v = ints(random, 6, run % 4);
      clipper.clipLine(list(3, v[3], v[4], v[5], v[0], v[1], v[2]), planes, 7, backward);
      if (clipper.clipLine(list(3, v), planes, 7, forward)) {
        kept++;
        int[] f = values(forward);
        assertArrayEquals(new int[] {f[3], f[4], f[5], f[0], f[1], f[2]}, values(backward));
      } else {
        assertEquals(0, backward.size());
      }
    }
    assertThat(kept).isGreaterThan(500);
  }

  @Test
  void theMaskSelectsPlanes() {
    Plane[] planes = {belowZ, new Plane().setEquationFx(ONE, 0, 0, -2 * ONE)};
    VertexList line = list(3, 0, 0, ONE, 4 * ONE, 0, -3 * ONE);
    VertexList result = list(3);
    PlaneClipper clipper = new PlaneClipper(3);
    clipper.clipLine(line, planes, 2, result);
    assertThat(values(result)).containsExactly(0, 0, ONE, 2 * ONE, 0, -ONE);
    clipper.clipLine(line, planes, PlaneClipper.ALL, result);
    assertThat(values(result)).containsExactly(ONE, 0, 0, 2 * ONE, 0, -ONE);
    clipper.clipLine(line, planes, 0, result);
    assertThat(values(result)).isEqualTo(values(line));
    assertThatThrownBy(() -> clipper.clipLine(line, planes, 1, line))
        .hasMessageContaining("list of its own");
  }

  @Test
  void boxesAndSpheresEqualTheExactOracle() {
    SplittableRandom random = new SplittableRandom(3);
    for (int run = 0; run < 4000; run++) {
      int[] n = ints(random, 3, run % 4);
      int[] v = ints(random, 9, run / 4 % 4);
      Plane[] planes = {new Plane(), new Plane().setFx(v[6], v[7], v[8], n[0], n[1], n[2])};
      int outside = 0;
      for (int corner = 0; corner < 8; corner++) {
        int[] at = {v[corner & 1], v[2 + (corner >> 1 & 1)], v[4 + (corner >> 2)]};
        outside += dot(n, at, 0).compareTo(dot(n, v, 6)) > 0 ? 1 : 0;
      }
      assertEquals(
          outside == 0
              ? Containment.INSIDE
              : outside == 8 ? Containment.OUTSIDE : Containment.CROSSING,
          PlaneClipper.classifyBoxFx(
              Math.min(v[0], v[1]),
              Math.min(v[2], v[3]),
              Math.min(v[4], v[5]),
              Math.max(v[0], v[1]),
              Math.max(v[2], v[3]),
              Math.max(v[4], v[5]),
              planes));
      int radius = (v[3] ^ v[3] >> 31);
      Ratio value = dot(n, v, 0).minus(dot(n, v, 6));
      Ratio signedSquare = value.times(value).times(Ratio.of(value.signum()));
      Ratio reach = dot(n, n, 0).times(Ratio.of((long) radius * radius));
      assertEquals(
          signedSquare.compareTo(reach) > 0
              ? Containment.OUTSIDE
              : signedSquare.plus(reach).signum() <= 0 ? Containment.INSIDE : Containment.CROSSING,
          PlaneClipper.classifySphereFx(v[0], v[1], v[2], radius, planes));
    }
  }

  private static int[] ints(SplittableRandom random, int count, int kind) {
    return IntStream.range(0, count).map(i -> Ratio.anyInt(random, kind)).toArray();
  }

  private static Ratio dot(int[] factors, int[] vertices, int at) {
    Ratio sum = Ratio.of(0);
    for (int i = 0; i < factors.length; i++) {
      sum = sum.plus(Ratio.of((long) factors[i] * vertices[at + i]));
    }
    return sum;
  }

  private static long twiceArea(VertexList list, int start, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      int next = start + (i + 1) % count;
      sum += (long) list.get(start + i, 0) * list.get(next, 1);
      sum -= (long) list.get(start + i, 1) * list.get(next, 0);
    }
    return sum;
  }
}
