package dev.edgewalk.bench;

import dev.edgewalk.cli.bench.ShapeFrame;
import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.raster.Framebuffer;
import java.awt.image.BufferedImage;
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

/** The time to draw each 2D benchmark frame at 320x240, beside Java2D on the same shapes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Djava.awt.headless=true")
public class FrameBenchmark {
  private static final Stage SCREEN = new Stage(320, 240, false, true);

  /** The frame; all of them unless one is named. */
  @Param public ShapeFrame.Kind frame = ShapeFrame.Kind.LINES;

  /** Whether each shape has another colour. */
  @Param({"false", "true"})
  public boolean colorPerShape;

  private ShapeFrame shapes;
  private Canvas canvas;
  private Java2dFrame peer;

  /** Makes the shapes. */
  @Setup
  public void makeShapes() {
    shapes = new ShapeFrame(frame, SCREEN, colorPerShape);
    canvas = new Canvas(new Framebuffer(SCREEN.width(), SCREEN.height()));
    peer =
        new Java2dFrame(
            shapes, SCREEN.width(), SCREEN.height(), frame == ShapeFrame.Kind.SMOOTH_STARS);
  }

  /** Draws one frame. */
  @Benchmark
  public Canvas edgewalk() {
    shapes.draw(canvas, 0);
    return canvas;
  }

  /** Draws the same frame with Java2D. */
  @Benchmark
  public BufferedImage java2d() {
    return peer.draw();
  }
}
