package dev.edgewalk.bench;

import dev.edgewalk.board.Display;
import dev.edgewalk.board.DisplayOptions;
import dev.edgewalk.board.bus.BusCost;
import dev.edgewalk.board.profile.Board;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The time per frame when every pixel changes, on a bus that really takes the modelled time. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 1, time = 2)
public class OverlapBenchmark {
  /** How long drawing keeps the processor busy. */
  @Param({"0", "15", "40"})
  public int drawMillis;

  /** Bits a pixel. */
  @Param({"16", "12"})
  public int depth;

  private Display display;
  private int color;

  /** Opens the display and fills the pipeline. */
  @Setup
  public void open() {
    Board board = Board.named("display-hat-mini");
    DisplayOptions options = DisplayOptions.defaults().withDepth(depth);
    display = Display.open(board, new SlowBus(BusCost.of(board)), options);
    display.present();
  }

  /** Ends the transfer thread. */
  @TearDown
  public void close() {
    display.close();
  }

  /** Draws and presents one frame. */
  @Benchmark
  public void frame() {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(drawMillis);
    color ^= 0xFFFF;
    do {
      display.canvas().clear(color);
    } while (System.nanoTime() - end < 0);
    display.present();
  }

  /** Sleeps once a frame, since a sleep for each write would overshoot by more than it lasts. */
  private static final class SlowBus extends ModeledBus {
    SlowBus(BusCost cost) {
      super(cost);
    }

    @Override
    public void endFrame() {
      long end = System.nanoTime() + takeNanos();
      for (long left = end - System.nanoTime(); left > 0; left = end - System.nanoTime()) {
        LockSupport.parkNanos(left);
      }
    }
  }
}
