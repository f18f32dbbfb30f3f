package dev.edgewalk.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.geom.Polygon;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class StopsTest {
  @Test
  void comeInTheOrderOfAPlainSortAtEverySpread() {
    Random random = new Random(1);
    Outlines outlines = new Outlines();
    Stops stops = new Stops();
    for (int run = 0; run < 640; run++) {
      Polygon ring = new Polygon(0);
      for (int left = 3 + random.nextInt(1 << random.nextInt(12)); left > 0; left--) {
        // A rare far vertex crowds the others into a few ranks.
        int shift = random.nextInt(500) == 0 ? 0 : run % Integer.SIZE;
        ring.lineToFx(random.nextInt(), random.nextInt() >> shift);
      }
      outlines.clear();
      outlines.add(ring, Outlines.SUBJECT);
      LongStream.Builder actual = LongStream.builder();
      for (stops.collect(outlines); !stops.isEmpty(); stops.removeFirst()) {
        Chain chain = outlines.chains[stops.firstChain()];
        assertThat(stops.firstPoint()).isEqualTo(stops.firstIsTop() ? chain.top : chain.bottom);
        actual.add(stops.firstPoint());
      }
      assertThat(actual.build().toArray()).isEqualTo(sortedTurns(outlines));
    }
  }

  /** The points where a lone ring turns up or down, and its first point twice. */
  private static long[] sortedTurns(Outlines outlines) {
    long[] points = outlines.points;
    LongStream.Builder turns = LongStream.builder().add(points[0]).add(points[0]);
    for (int i = 1; i < outlines.pointCount - 1; i++) {
      if ((points[i - 1] < points[i]) != (points[i] < points[i + 1])) {
        turns.add(points[i]);
      }
    }
    long[] sorted = turns.build().toArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
