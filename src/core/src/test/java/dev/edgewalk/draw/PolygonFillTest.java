package dev.edgewalk.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.geom.FillRule;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.testkit.Art;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PolygonFillTest {
  @Test
  void aPentagramsMiddleDependsOnTheRule() {
    Polygon star = new Polygon(0);
    star.moveTo(20, 0);
    star.lineTo(32, 36);
    star.lineTo(1, 14);
    star.lineTo(39, 14);
    star.lineTo(8, 36);
    for (FillRule rule : FillRule.values()) {
      Framebuffer frame = new Framebuffer(40, 40);
      new Canvas(frame).fillPolygon(star, rule, Rgb565.WHITE);
      assertThat(frame.pixel(20, 8)).isEqualTo(Rgb565.WHITE);
      assertThat(frame.pixel(20, 20))
          .isEqualTo(rule == FillRule.NON_ZERO ? Rgb565.WHITE : Rgb565.BLACK);
    }
  }

  @Test
  void aRingWoundTheOtherWayIsAHoleAndRingsWithNoAreaPaintNothing() {
    Polygon shape = new Polygon(2);
    int[][] rings = {{0, 0, 6, 0, 6, 4, 0, 4}, {2, 1, 2, 3, 4, 3, 4, 1}, {7, 2}, {7, 0, 7, 4}};
    for (int[] ring : rings) {
      shape.moveTo(ring[0], ring[1]);
      for (int i = 2; i < ring.length; i += 2) {
        shape.lineTo(ring[i], ring[i + 1]);
      }
    }
    Framebuffer frame = new Framebuffer(8, 5);
    Canvas canvas = new Canvas(frame);
    canvas.fillPolygon(new Polygon(0), FillRule.NON_ZERO, Rgb565.RED);
    canvas.fillPolygon(shape, FillRule.NON_ZERO, Rgb565.WHITE);
    assertThat(Art.of(frame))
        .isEqualTo(
            """
            ######..
            ##..##..
            ##..##..
            ######..
            ........
            """);
  }

  @Property(seed = "5", tries = 1500)
  void everyPixelEqualsTheOracle(@ForAll long seed, @ForAll FillRule rule) {
    Trial trial = new Trial(seed);
    Polygon polygon = new Polygon(4);
    // Twice on one canvas: nothing of the first polygon may linger.
    for (int pass = 0; pass < 2; pass++) {
      trial.canvas.clear(Rgb565.BLACK);
      polygon.clear();
      List<long[]> rings = new ArrayList<>();
      for (int ring = trial.random.nextInt(3); ring >= 0; ring--) {
        int[] p =
            trial.corners(2 + trial.random.nextInt(trial.random.nextInt(40) == 0 ? 200 : 7), true);
        rings.add(Arrays.stream(p).asLongStream().toArray());
        polygon.moveToFx(p[0], p[1]);
        for (int i = 2; i < p.length; i += 2) {
          polygon.lineToFx(p[i], p[i + 1]);
        }
      }
      trial.check(
          Arrays.deepToString(rings.toArray()),
          color -> trial.canvas.fillPolygon(polygon, rule, color),
          (x, y) -> Oracle.fills(rings, rule, x, y));
    }
  }

  /** Random corners nearly always cross; these take the short cut for polygons that do not. */
  @Property(seed = "6", tries = 1500)
  void starsWithHolesAndNeighboursEqualTheOracle(@ForAll long seed, @ForAll FillRule rule) {
    Trial trial = new Trial(seed);
    Polygon polygon = new Polygon(4);
    List<long[]> rings = new ArrayList<>();
    int[] center = {trial.random.nextInt(30), trial.random.nextInt(30)};
    int grid = 1 << (trial.random.nextBoolean() ? 15 : 0);
    for (int ring = 0, count = 1 + trial.random.nextInt(3); ring < count; ring++) {
      long[] p = new long[2 * (3 + trial.random.nextInt(24))];
      double turn = (trial.random.nextBoolean() ? 2 : -2) * Math.PI / p.length;
      for (int i = 0; i < p.length; i += 2) {
        double radius = (ring == 0 ? 8 : 1) + trial.random.nextDouble() * (ring == 0 ? 14 : 4);
        double y = center[1] + (ring == 2 ? 24 : 0) + radius * Math.sin(turn * i);
        p[i] = Math.round((center[0] + radius * Math.cos(turn * i)) * 65536 / grid) * grid;
        p[i + 1] = Math.round(y * 65536 / grid) * grid;
        if (i == 0) {
          polygon.moveToFx((int) p[i], (int) p[i + 1]);
        } else {
          polygon.lineToFx((int) p[i], (int) p[i + 1]);
        }
      }
      rings.add(p);
    }
    trial.check(
        Arrays.deepToString(rings.toArray()),
        color -> trial.canvas.fillPolygon(polygon, rule, color),
        (x, y) -> Oracle.fills(rings, rule, x, y));
  }
}
