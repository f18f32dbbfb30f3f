package dev.edgewalk.render3d;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Image;
import dev.edgewalk.raster.Rgb565;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole pictures against the renderer in doubles, in both clip modes. */
class ReferenceTest {
  private static final int WIDTH = 64;
  private static final int HEIGHT = 48;

  /** The colour error that docs/3d.md states, of 255. */
  private static final double ERROR = 5;

  @Property(seed = "51", tries = 150)
  void unrelatedTriangles(@ForAll long seed) {
    Random random = new Random(seed);
    checkLit(random, Samples.soup(random, 14));
  }

  @Property(seed = "52", tries = 20)
  void smoothSolids(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh torus = new Mesh();
    torus.setColor(random.nextInt(1 << 16));
    Solids.addTorusFx(Fixed.ONE, Fixed.HALF, 12, 8, torus);
    checkLit(random, torus);
  }

  @Property(seed = "53", tries = 60)
  void texturesFollowThePerspective(@ForAll long seed) {
    Random random = new Random(seed);
    // From inside a room, no texel gets so small that a coarser level takes over.
    Image picture = Image.fromArgb(5, 3, random.ints(15).map(c -> c | 0xFF00_0000).toArray());
    Mesh room = new Mesh();
    room.setTexture(new Texture(picture));
    Solids.addBoxFx(Fixed.of(4), Fixed.of(3), Fixed.of(6), room);
    for (int vertex = 0; vertex < room.vertexCount(); vertex++) {
      int v = (vertex >> 1 & 1) * Fixed.ONE;
      room.setTexCoordFx(vertex, Fixed.of(2 * (vertex & 1) - 901), v + Fixed.of(700));
    }
    Eye eye =
        new Eye(
            Point.random(random, 0.5),
            Point.random(random, 9),
            true,
            80,
            random.nextInt(1, 9) / 8.0,
            9);
    Reference reference = new Reference(room, Pose.NONE, eye, WIDTH, HEIGHT);
    reference.texture = picture;
    check(reference, room, Pose.NONE, eye, WIDTH * HEIGHT / 25);
  }

  @ParameterizedTest
  @CsvSource({"10,0.0625", "1000,0.0625", "30000,0.0625", "30000,1", "1000,0.001953125"})
  void aHugeFloorThatReachesBehindTheEyeStaysVisible(int size, double near) {
    Mesh floor =
        Samples.of(Primitive.TRIANGLES, Rgb565.GREEN, -size, 0, -size, 0, 0, size, size, 0, -size);
    Eye eye = new Eye(new Point(0, 1, 0), new Point(0, 1, -1), true, 60, near, 32_000);
    Reference reference = new Reference(floor, Pose.NONE, eye, WIDTH, HEIGHT);
    reference.cull = true;
    assertThat(reference.hitsAt(WIDTH / 2.0, HEIGHT - 0.5)).hasSize(1);
    check(reference, floor, Pose.NONE, eye, 2);
  }

  @ParameterizedTest
  @CsvSource({"0,-5", "0,0", "3,-5", "3,3"})
  void cornersLevelWithTheEyeOrBehindIt(int firstZ, int secondZ) {
    Mesh mesh =
        Samples.of(
            Primitive.TRIANGLES, Rgb565.RED, -2.25, -1, firstZ, 3, -1.375, secondZ, 0.25, 0.5, -4);
    Eye eye = new Eye(Point.ZERO, new Point(0, 0, -1), true, 90, 0.125, 100);
    Reference reference = new Reference(mesh, Pose.NONE, eye, WIDTH, HEIGHT);
    assertThat(reference.hitsAt(33, 24)).hasSize(1);
    check(reference, mesh, Pose.NONE, eye, 4);
  }

  @ParameterizedTest
  @CsvSource({"0.0078125,0", "1,30000", "4096,0"})
  void neitherSizeNorPlaceCostsPrecision(double size, int offset) {
    Mesh torus = new Mesh();
    Solids.addTorusFx(Fixed.ONE, Fixed.HALF, 12, 8, torus);
    Point center = new Point(offset, -offset, offset);
    Pose pose = new Pose(new Point(size, size, size), new Point(30, 20, 10), center);
    Eye eye =
        new Eye(center.plus(new Point(1, 1, 2).times(size)), center, true, 60, size / 4, 7 * size);
    Reference reference = new Reference(torus, pose, eye, WIDTH, HEIGHT);
    reference.shading = Shading.GOURAUD;
    reference.lights.add(new Reference.Light(new Point(1, 2, 3), Rgb565.WHITE));
    check(reference, torus, pose, eye, 8);
  }

  private static void checkLit(Random random, Mesh mesh) {
    Pose pose = Pose.random(random);
    Eye eye = Eye.random(random, 3);
    Reference reference = new Reference(mesh, pose, eye, WIDTH, HEIGHT);
    reference.shading =
        Samples.oneOf(random, List.of(Shading.FLAT, Shading.GOURAUD, Shading.UNLIT));
    reference.cull = random.nextBoolean();
    reference.ambient = random.nextInt(1 << 16) >> 1 & 0x7BEF;
    for (int i = random.nextInt(Lighting.MAX_LIGHTS + 1); i > 0; i--) {
      reference.lights.add(new Reference.Light(Point.random(random, 9), random.nextInt(1 << 16)));
    }
    if (random.nextInt(4) == 0) {
      reference.fogEnd = random.nextInt(4, 12);
      reference.fogColor = random.nextInt(1 << 16);
    }
    check(reference, mesh, pose, eye, WIDTH * HEIGHT / 200);
  }

  private static void check(Reference reference, Mesh mesh, Pose pose, Eye eye, int alongEdges) {
    for (ClipMode mode : ClipMode.values()) {
      Framebuffer frame = Samples.draw(reference.renderer(mode), mesh, pose, eye, WIDTH, HEIGHT);
      assertThat(reference.check(frame, ERROR)).as("%s", mode).isLessThanOrEqualTo(alongEdges);
    }
  }
}
