package dev.edgewalk.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.geom.FillRule;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.testkit.Art;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriangleTest {
  @Test
  void topAndLeftEdgesArePaintedAndTheOthersAreNot() {
    Framebuffer frame = new Framebuffer(6, 6);
    Canvas canvas = new Canvas(frame);
    canvas.fillTriangle(0, 0, 5, 0, 5, 5, Rgb565.RED);
    canvas.fillTriangle(0, 5, 0, 0, 5, 5, Rgb565.BLUE);
    assertThat(Art.of(frame))
        .isEqualTo(
            """
            RRRRR.
            BRRRR.
            BBRRR.
            BBBRR.
            BBBBR.
            ......
            """);
  }

  @Property(seed = "2", tries = 3000)
  void wholePixelCornersEqualTheOracle(@ForAll long seed) {
    Trial trial = new Trial(seed);
    int[] p = trial.corners(3, false);
    List<long[]> ring = List.of(Arrays.stream(p).mapToLong(Oracle::center).toArray());
    trial.check(
        Arrays.toString(p),
        color -> trial.canvas.fillTriangle(p[0], p[1], p[2], p[3], p[4], p[5], color),
        (x, y) -> Oracle.fills(ring, FillRule.NON_ZERO, x, y));
  }

  @Property(seed = "3", tries = 3000)
  void subPixelCornersEqualTheOracle(@ForAll long seed) {
    Trial trial = new Trial(seed);
    int[] p = trial.corners(3, true);
    List<long[]> ring = List.of(Arrays.stream(p).asLongStream().toArray());
    trial.check(
        Arrays.toString(p),
        color -> trial.canvas.fillTriangleFx(p[0], p[1], p[2], p[3], p[4], p[5], color),
        (x, y) -> Oracle.fills(ring, FillRule.NON_ZERO, x, y));
  }

  @ParameterizedTest
  @CsvSource({"314,11,14,200,97,237", "400,150,300,100,400,100"})
  void trianglesThatBreakOtherLibraries(int x0, int y0, int x1, int y1, int x2, int y2) {
    Framebuffer frame = new Framebuffer(320, 240);
    new Canvas(frame).fillTriangle(x0, y0, x1, y1, x2, y2, Rgb565.WHITE);
    List<long[]> ring =
        List.of(
            Arrays.stream(new int[] {x0, y0, x1, y1, x2, y2}).mapToLong(Oracle::center).toArray());
    Framebuffer expected = new Framebuffer(320, 240);
    for (int i = 0; i < 320 * 240; i++) {
      expected.pixels()[i] =
          (short) (Oracle.fills(ring, FillRule.NON_ZERO, i % 320, i / 320) ? -1 : 0);
    }
    assertThat(Art.of(frame)).contains("#").isEqualTo(Art.of(expected));
  }

  @Test
  void anOutlineOverItsFillHasNoGapAndNoLeak() {
    Framebuffer frame = new Framebuffer(48, 44);
    Canvas canvas = new Canvas(frame);
    canvas.fillTriangle(0, 0, 45, 32, 9, 42, Rgb565.RED);
    canvas.drawLine(0, 0, 45, 32, Rgb565.WHITE);
    canvas.drawLine(45, 32, 9, 42, Rgb565.WHITE);
    canvas.drawLine(9, 42, 0, 0, Rgb565.WHITE);
    assertThat(Art.of(frame).lines().limit(43)).allMatch(row -> row.matches("\\.*#+(R+#+)?\\.*"));
  }

  @Property(seed = "4", tries = 60)
  void aMeshPaintsEachPixelExactlyOnce(@ForAll long seed) {
    Random random = new Random(seed);
    int cell = 4 << random.nextInt(4);
    int cells = 64 / cell + 2;
    int grain = new int[] {1, 0x4000, 0x8000}[random.nextInt(3)];
    int[][][] grid = new int[cells + 1][cells + 1][2];
    for (int i = 0; i < 2 * (cells + 1) * (cells + 1); i++) {
      int row = i / 2 / (cells + 1);
      int column = i / 2 % (cells + 1);
      // A jitter under half a cell keeps every quad convex.
      int jitter = random.nextInt(cell * 0x7000) / grain * grain;
      grid[row][column][i % 2] = (((i % 2 == 0 ? column : row) - 1) * (cell << 16)) + jitter;
    }
    Framebuffer frame = new Framebuffer(64, 64);
    Canvas canvas = new Canvas(frame);
    int[] hits = new int[64 * 64];
    for (int quad = 0; quad < cells * cells; quad++) {
      int row = quad / cells;
      int column = quad % cells;
      int[][] q = {
        grid[row][column], grid[row][column + 1], grid[row + 1][column + 1], grid[row + 1][column]
      };
      for (int apex = random.nextInt(2); apex < 4; apex += 2) {
        int[] a = q[apex];
        int[] b = q[(apex + 1) % 4];
        int[] c = q[(apex + 3) % 4];
        canvas.clear(0);
        canvas.fillTriangleFx(a[0], a[1], b[0], b[1], c[0], c[1], 1);
        Arrays.setAll(hits, i -> hits[i] + frame.pixels()[i]);
      }
    }
    assertThat(hits).containsOnly(1);
  }
}
