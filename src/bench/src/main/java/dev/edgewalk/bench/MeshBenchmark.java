package dev.edgewalk.bench;

import dev.edgewalk.draw.Canvas;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.render3d.Camera;
import dev.edgewalk.render3d.ClipMode;
import dev.edgewalk.render3d.Mesh;
import dev.edgewalk.render3d.Renderer;
import dev.edgewalk.render3d.Solids;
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

/** How the time of a 3D frame at 320x240 depends on the clip mode and the size of the mesh. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class MeshBenchmark {
  /** A torus, and a camera that circles it. */
  @State(Scope.Thread)
  public static class Circling {
    final Renderer renderer = new Renderer();
    final Mesh torus = new Mesh();
    private final Canvas canvas = new Canvas(new Framebuffer(320, 240));
    private final Camera camera = new Camera();
    private int yaw;

    void build(int slices, int sides) {
      Solids.addTorusFx(Fixed.ONE, Fixed.div(2, 5), slices, sides, torus);
    }

    Canvas draw(int distance) {
      yaw = (yaw + Fixed.div(17, 10)) % Fixed.of(360);
      canvas.clear(0);
      renderer.begin(canvas, camera.orbitFx(0, 0, 0, distance, yaw, Fixed.of(40)));
      renderer.draw(torus);
      return canvas;
    }
  }

  /** 4,096 triangles under each clip mode. */
  @State(Scope.Thread)
  public static class Modes extends Circling {
    /** The mode; both unless one is named. */
    @Param public ClipMode mode = ClipMode.GUARD_BAND;

    /** Makes the torus. */
    @Setup
    public void prepare() {
      renderer.setClipMode(mode);
      build(64, 32);
    }
  }

  /** Ever finer meshes of one shape. */
  @State(Scope.Thread)
  public static class Sizes extends Circling {
    /** The number of triangles, to within 0.2%. */
    @Param({"10000", "100000", "1000000"})
    public int triangles;

    /** Makes the torus. */
    @Setup
    public void prepare() {
      int slices = (int) Math.sqrt(triangles);
      build(slices, slices / 2);
    }
  }

  /** Draws the torus from so close that it leaves the screen. */
  @Benchmark
  public Canvas closeUp(Modes scene) {
    return scene.draw(Fixed.div(3, 2));
  }

  /** Draws the whole torus. */
  @Benchmark
  public Canvas whole(Sizes scene) {
    return scene.draw(Fixed.of(3));
  }
}
