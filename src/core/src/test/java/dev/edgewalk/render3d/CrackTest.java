package dev.edgewalk.render3d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Closed meshes let no background through, whichever painters and planes meet along an edge. */
class CrackTest {
  private static final int WIDTH = 160;
  private static final int HEIGHT = 120;

  @Property(seed = "54", tries = 400)
  void fromInsideEachPixelIsPaintedOnce(@ForAll long seed, @ForAll ClipMode mode) {
    Random random = new Random(seed);
    Mesh mesh = solid(random, random.nextInt(2));
    Eye eye =
        new Eye(
            Point.random(random, 0.4),
            Point.random(random, 5),
            true,
            random.nextInt(5, 140),
            1 / 256.0,
            9);
    Renderer renderer = bothSides(random, mode);
    Pose pose = new Pose(Pose.NONE.scale(), Point.random(random, 180), Point.ZERO);
    Framebuffer frame = Samples.draw(renderer, mesh, pose, eye, WIDTH, HEIGHT);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      if (frame.pixels()[i] == 0) {
        fail("(%d, %d) is not painted", i % WIDTH, i / WIDTH);
      }
    }
    assertThat(renderer.counters().pixelsWritten()).isEqualTo(WIDTH * HEIGHT);
  }

  @Property(seed = "55", tries = 600)
  void fromAnywhereAGapIsARealOne(@ForAll long seed, @ForAll ClipMode mode) {
    Random random = new Random(seed);
    Mesh mesh = solid(random, random.nextInt(3));
    // Most of these are so close that the near plane cuts the mesh.
    Eye eye = Eye.random(random, 1.8);
    Pose pose = Pose.random(random);
    Renderer renderer = bothSides(random, mode);
    Reference reference = new Reference(mesh, pose, eye, WIDTH, HEIGHT);
    reference.cull = random.nextBoolean();
    renderer.setCullBackFaces(reference.cull);
    short[] pixels = Samples.draw(renderer, mesh, pose, eye, WIDTH, HEIGHT).pixels();
    for (int y = 1; y < HEIGHT - 1; y++) {
      for (int x = 1, i = y * WIDTH + 1; x < WIDTH - 1; x++, i++) {
        boolean between =
            (pixels[i - 1] != 0 && pixels[i + 1] != 0)
                || (pixels[i - WIDTH] != 0 && pixels[i + WIDTH] != 0);
        if (pixels[i] == 0 && between && isCovered(reference, x + 0.5, y + 0.5)) {
          fail("(%d, %d) is a crack", x, y);
        }
      }
    }
  }

  private static boolean isCovered(Reference reference, double x, double y) {
    for (int i = 0; i < 9; i++) {
      int down = i / 3 - 1;
      if (reference.hitsAt(x + (i % 3 - 1) / 64.0, y + down / 64.0).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static Renderer bothSides(Random random, ClipMode mode) {
    Renderer renderer = new Renderer();
    renderer.setClipMode(mode);
    renderer.setCullBackFaces(false);
    renderer.setDither(random.nextInt(4) == 0);
    renderer.setShading(random.nextBoolean() ? Shading.FLAT : Shading.GOURAUD);
    return renderer;
  }

  private static Mesh solid(Random random, int kind) {
    Mesh mesh = new Mesh();
    int slices = random.nextInt(10, 40);
    switch (kind) {
      case 0 -> Solids.addSphereFx(Fixed.ONE, slices, random.nextInt(6, 20), mesh);
      case 1 -> Solids.addBoxFx(Fixed.of(2), Fixed.of(3), Fixed.of(2), mesh);
      default -> Solids.addTorusFx(Fixed.ONE, Fixed.HALF, slices, random.nextInt(3, 16), mesh);
    }
    return mesh;
  }
}
