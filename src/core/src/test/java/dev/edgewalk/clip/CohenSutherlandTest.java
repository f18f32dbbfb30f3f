package dev.edgewalk.clip;

import static dev.edgewalk.clip.PlaneClipperTest.list;
import static dev.edgewalk.clip.PlaneClipperTest.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CohenSutherlandTest {
  private final CohenSutherland clipper = new CohenSutherland(2);
  private final List<String> runs = new ArrayList<>();
  private final CohenSutherland.StripSink sink =
      (v, offset, count) ->
          runs.add(Arrays.toString(Arrays.copyOfRange(v, offset, offset + 2 * count)));

  CohenSutherlandTest() {
    clipper.setBoundsFx(0, 0, 10, 10);
  }

  @Test
  void aListCanBeFilledValueByValue() {
    VertexList line = list(3, 7, 7, 7);
    line.clear();
    line.addFx(-10, 0);
    line.set(line.addFx(10, 4), 2, 100);
    CohenSutherland right = new CohenSutherland(3);
    right.setBoundsFx(0, 0, 20, 20);
    VertexList visible = list(3);
    right.clipLine(line, visible);
    assertThat(values(visible)).containsExactly(0, 2, 50, 10, 4, 100);
  }

  @Test
  void keepsPointsOnTheBorder() {
    VertexList result = list(2);
    assertThat(clipper.clipPoints(list(2, 0, 0, 11, 5, 10, 10, 5, -1), result)).isEqualTo(2);
    assertThat(values(result)).containsExactly(0, 0, 10, 10);
    assertThat(List.of(clipper.containsFx(10, 0), clipper.containsFx(11, 0)))
        .containsExactly(true, false);
  }

  @Test
  void aStripFallsIntoRuns() {
    clipper.clipStrip(list(2, 2, 2, 6, 2, 14, 2, 14, 6, -4, 6, 4, 8, 10, 8, 12, 8), sink);
    clipper.clipStrip(list(2, 1, 1), sink);
    clipper.clipStrip(list(2), sink);
    assertThat(runs).containsExactly("[2, 2, 6, 2, 10, 2]", "[10, 6, 0, 6]", "[0, 7, 4, 8, 10, 8]");
  }

  @Test
  void aLoopIsNotBrokenAtItsFirstVertex() {
    clipper.clipLoop(list(2, 2, 2, 14, 2, 14, 6, 2, 6), sink);
    clipper.clipLoop(list(2, 1, 1, 2, 1, 1, 2), sink);
    clipper.clipLoop(list(2), sink);
    assertThat(runs).containsExactly("[10, 6, 2, 6, 2, 2, 10, 2]", "[1, 1, 2, 1, 1, 2, 1, 1]");
  }

  @Test
  void linesAndTheirAttributesEqualTheExactOracle() {
    SplittableRandom random = new SplittableRandom(1);
    CohenSutherland lines = new CohenSutherland(3);
    VertexList result = list(3);
    for (int run = 0; run < 8000; run++) {
      int[] v = new int[6];
      int[] bounds = new int[4];
      int kind = run;
      Arrays.setAll(v, i -> Ratio.anyInt(random, kind % 4));
      Arrays.setAll(bounds, i -> Ratio.anyInt(random, kind / 4 % 4));
      Arrays.sort(bounds, 0, 2);
      Arrays.sort(bounds, 2, 4);
      lines.setBoundsFx(bounds[0], bounds[2], bounds[1], bounds[3]);
      lines.clipLine(list(3, v), result);
      assertArrayEquals(liangBarsky(v, bounds), values(result), "run " + run);
    }
  }

  private static int[] liangBarsky(int[] v, int[] bounds) {
    List<Ratio> entries = new ArrayList<>(List.of(Ratio.of(0)));
    List<Ratio> exits = new ArrayList<>(List.of(Ratio.of(1)));
    for (int side = 0; side < 4; side++) {
      long delta = (long) v[3 + side / 2] - v[side / 2];
      long room = (long) bounds[side] - v[side / 2];
      if (delta != 0) {
        ((delta > 0) == (side % 2 == 0) ? entries : exits)
            .add(Ratio.of(room).over(Ratio.of(delta)));
      } else if (side % 2 == 0 ? room > 0 : room < 0) {
        return new int[0];
      }
    }
    Ratio[] ends = {Collections.max(entries), Collections.min(exits)};
    int[] clipped = new int[ends[0].compareTo(ends[1]) > 0 ? 0 : 6];
    Arrays.setAll(
        clipped,
        i ->
            ends[i / 3]
                .times(Ratio.of((long) v[3 + i % 3] - v[i % 3]))
                .plus(Ratio.of(v[i % 3]))
                .rounded());
    return clipped;
  }
}
