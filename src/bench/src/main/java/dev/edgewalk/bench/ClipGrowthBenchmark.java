package dev.edgewalk.bench;

import dev.edgewalk.clip.WeilerAtherton;
import dev.edgewalk.geom.Polygon;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** How the time of an intersection grows: ten times the vertices must not cost a hundred times. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class ClipGrowthBenchmark {
  /** Combs are the worst case of methods that compare all edges in a row, or all that are near. */
  @Param({"outlines", "coasts", "combs"})
  public String kind = "";

  /** In each of the two shapes. */
  @Param({"2000", "20000"})
  public int vertices;

  private final WeilerAtherton clipper = new WeilerAtherton();
  private final Polygon subject = new Polygon(0);
  private final Polygon window = new Polygon(0);
  private final Polygon result = new Polygon(0);

  /** Makes the shapes. */
  @Setup
  public void makeShapes() {
    ClipPair pair = ClipPair.of(kind + "-" + vertices, 0);
    subject.set(pair.subject());
    window.set(pair.window());
  }

  /** Clips them. */
  @Benchmark
  public int intersection() {
    return clipper.intersection(subject, window, result);
  }
}
