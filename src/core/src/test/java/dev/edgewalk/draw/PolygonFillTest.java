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
}
