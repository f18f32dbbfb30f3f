package dev.edgewalk.render3d;

import static dev.edgewalk.raster.Rgb565.BLUE;
import static dev.edgewalk.raster.Rgb565.GREEN;
import static dev.edgewalk.raster.Rgb565.RED;
import static dev.edgewalk.raster.Rgb565.WHITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.edgewalk.draw.Canvas;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Image;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.testkit.Art;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RendererTest {
  private final Framebuffer frame = new Framebuffer(8, 6);
  private final Canvas canvas = new Canvas(frame);
  private final Renderer renderer = Samples.headOn(canvas);

  @Test
  void theNearerSurfaceWinsInAnyOrder() {
    renderer.draw(Samples.of(Primitive.TRIANGLE_STRIP, RED, 0, 1, -4, 8, 1, 4, 0, 5, -4, 8, 5, 4));
    renderer.draw(Samples.of(Primitive.TRIANGLE_FAN, BLUE, 1, 0, 0, 7, 0, 0, 7, 4, 0, 1, 4, 0));
    assertThat(Art.of(frame))
        .isEqualTo(
            """
            ........
            RRRRRRRR
            RBBBRRRR
            RBBBRRRR
            RBBBRRRR
            .BBBBBB.
            """);
  }

  @Test
  void pointsAndLinesAreDepthTestedAndShowOnTheirOwnSurface() {
    renderer.draw(Samples.of(Primitive.TRIANGLE_FAN, BLUE, 3, 0, 0, 5, 0, 0, 5, 6, 0, 3, 6, 0));
    renderer.draw(Samples.of(Primitive.POINTS, WHITE, 0.5, 5.5, 0, 3.5, 5.5, 0, 4.5, 5.5, -2));
    renderer.draw(Samples.of(Primitive.LINES, RED, -9000, 4.5, -2, 9000, 4.5, -2));
    renderer.draw(Samples.of(Primitive.LINE_STRIP, WHITE, 6.5, 0.5, 0, 6.5, 2.5, 0, 7.5, 2.5, 0));
    renderer.draw(Samples.of(Primitive.LINE_LOOP, GREEN, 0.5, 0.5, 0, 3.5, 0.5, 0, 0.5, 3.5, 0));
    assertThat(Art.of(frame))
        .isEqualTo(
            """
            #..#B...
            RRRBBRRR
            G..BB...
            GG.BB.##
            G.GBB.#.
            GGGGB.#.
            """);
  }

  @Test
  void aWireframeShowsOnlyTheTrianglesOwnEdgesWhereverItIsCut() {
    renderer.setShading(Shading.WIREFRAME);
    renderer.setClipMode(ClipMode.SIX_PLANES);
    // The last corner is nearer than the near plane, which cuts the sides at x = 6.
    renderer.draw(
        Samples.of(Primitive.TRIANGLES, WHITE, 0.5, 4.5, 3.5, 0.5, 0.5, 3.5, 300.5, 0.5, 303.5));
    assertThat(Art.of(frame).replaceAll("(?m)^(.{6}).", "$1?"))
        .isEqualTo(
            """
            ......?.
            ######?.
            #.....?.
            #.....?.
            #.....?.
            ######?.
            """);
  }

  @Test
  void eachPrimitiveIsCountedOnce() {
    Mesh mesh =
        Samples.of(
            Primitive.TRIANGLES,
            WHITE,
            new double[] {
              0, 0, 0, 2, 0, 0, 2, 2, 0, // in view
              0, 3, 0, 2, 5, 0, 2, 3, 0, // facing away
              9, 0, 0, 12, 0, 0, 12, 3, 0, // to the right
              6, 0, 0, 10, 0, 0, 10, 4, 0, // across the right side
              3, 3, 8, 5, 3, 8, 5, 5, 12, // through the near plane
            });
    renderer.draw(mesh);
    assertThat(counts())
        .isEqualTo("5 = 3 accepted + 1 rejected + 1 clipped; 1 culled, 15 vertices");
    long painted = Art.of(frame).chars().filter(c -> c == '#').count();
    assertThat(renderer.counters().pixelsWritten()).isEqualTo(painted).isPositive();
    renderer.setClipMode(ClipMode.SIX_PLANES);
    renderer.draw(mesh);
    assertThat(counts())
        .isEqualTo("10 = 5 accepted + 2 rejected + 3 clipped; 2 culled, 30 vertices");
    renderer.begin(canvas, new Camera());
    assertThat(counts()).isEqualTo("0 = 0 accepted + 0 rejected + 0 clipped; 0 culled, 0 vertices");
  }

  @Test
  void aMeshIsAcceptedOrRejectedWholeByItsBounds() {
    Mesh box = new Mesh();
    Solids.addBoxFx(Fixed.of(2), Fixed.of(2), Fixed.of(2), box);
    renderer.draw(box, new Matrix().translateFx(Fixed.of(20), 0, 0));
    assertThat(counts())
        .isEqualTo("12 = 0 accepted + 12 rejected + 0 clipped; 0 culled, 0 vertices");
    renderer.draw(box, new Matrix().translateFx(Fixed.of(3), Fixed.of(3), 0));
    assertThat(counts())
        .isEqualTo("24 = 12 accepted + 12 rejected + 0 clipped; 10 culled, 24 vertices");
    assertThat(renderer.counters().meshesAccepted()).isOne();
    assertThat(renderer.counters().meshesRejected()).isOne();
    assertThat(renderer.counters().pixelsWritten()).isEqualTo(4);
  }

  @Test
  void aChangedMeshGetsNewBoundsAndNormals() {
    Mesh mesh = Samples.of(Primitive.TRIANGLES, WHITE, 20, 0, 0, 30, 0, 9, 30, 9, 9);
    renderer.setShading(Shading.GOURAUD);
    renderer.lighting().setAmbient(0).clearLights().addLight(0, 0, 1, GREEN);
    renderer.draw(mesh, new Matrix().translateFx(Fixed.of(-25), 0, Fixed.of(-12)));
    assertThat(Art.of(frame)).contains("+").doesNotContain("G");
    mesh.setVertexFx(0, Fixed.of(-30), Fixed.of(-1), Fixed.of(8));
    mesh.setVertexFx(1, Fixed.of(30), Fixed.of(-1), Fixed.of(8));
    mesh.setVertexFx(2, 0, Fixed.of(30), Fixed.of(8));
    renderer.draw(mesh);
    assertThat(Art.of(frame)).isEqualTo("GGGGGGGG\n".repeat(6));
  }

  @Test
  void ditherKeepsTheAverageOfAColourBetweenTwoLevels() {
    renderer.setShading(Shading.FLAT);
    renderer.setDither(true);
    // The cosine is 20/29, so white is lit to 175.9, between the levels 173 and 181.
    renderer.lighting().setAmbient(0).clearLights().addLight(21, 0, 20, WHITE);
    renderer.draw(square());
    var reds = IntStream.range(0, 32).map(i -> Rgb565.red(frame.pixel(i % 8, i / 8)));
    assertThat(reds.average().orElseThrow()).isCloseTo(175.9, within(0.6));
  }

  @Test
  void clearTexelsLeaveHolesAndTheCanvassOpacityCounts() {
    Mesh mesh = new Mesh();
    mesh.setTexture(new Texture(Image.fromArgb(2, 2, new int[] {0xFFFF0000, 0, 0, 0xFF0000FF})));
    Solids.addBoxFx(Fixed.of(4), Fixed.of(4), Fixed.of(2), mesh);
    renderer.draw(mesh, new Matrix().translateFx(Fixed.of(3), Fixed.of(3), Fixed.of(4)));
    canvas.setOpacity(128);
    renderer.draw(square());
    assertThat(Art.of(frame))
        .isEqualTo(
            """
            ++++++++
            +RR+++++
            +RR+++++
            +++BB+++
            +++BB+++
            ++++++++
            """);
    assertThat(frame.pixel(3, 1)).isEqualTo(Rgb565.blend(0, WHITE, 128));
  }

  @ParameterizedTest
  @CsvSource({"9,7", "9,70", "70,7"})
  void aFineTextureAveragesOutInsteadOfSparkling(int width, int height) {
    int[] checks =
        IntStream.range(0, 4096).map(i -> (i + i / 64) % 2 == 0 ? -1 : 0xFF000000).toArray();
    Mesh mesh = new Mesh();
    mesh.setTexture(new Texture(Image.fromArgb(64, 64, checks)));
    Solids.addBoxFx(Fixed.of(width), Fixed.of(height), Fixed.of(2), mesh);
    renderer.draw(mesh, new Matrix().translateFx(Fixed.of(4), Fixed.of(3), 0));
    assertThat(frame.pixels()).containsOnly((short) Rgb565.of(128, 128, 128));
  }

  @Property(seed = "58", tries = 200)
  void aClippedPictureIsTheWholeOneCropped(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh mesh = Samples.soup(random, 30);
    mesh.add(Primitive.LINE_LOOP, 0, 4, 8, 12);
    Eye eye = Eye.random(random, 4);
    Renderer both = new Renderer();
    both.setCullBackFaces(false);
    both.setDither(random.nextBoolean());
    if (random.nextInt(3) == 0) {
      both.setFogFx(0, Fixed.of(6), BLUE);
    }
    Canvas whole = new Canvas(Samples.draw(both, mesh, Pose.NONE, eye, 96, 72));
    Canvas cropped = new Canvas(new Framebuffer(96, 72));
    int left = random.nextInt(50);
    int top = random.nextInt(40);
    cropped.setClip(left, top, 40, 30);
    both.begin(cropped, eye.camera());
    both.draw(mesh);
    whole.fillRect(0, 0, left, 72, 0);
    whole.fillRect(0, 0, 96, top, 0);
    whole.fillRect(left + 40, 0, 96, 72, 0);
    whole.fillRect(0, top + 30, 96, 72, 0);
    assertThat(Arrays.mismatch(cropped.framebuffer().pixels(), whole.framebuffer().pixels()))
        .isEqualTo(-1);
  }

  @Test
  void aViewportMovesThePictureAndBoundsIt() {
    Camera camera = new Camera().setOrthographicFx(Fixed.of(4), Fixed.of(-1), Fixed.ONE);
    renderer.begin(canvas, camera, 3, -1, 4, 4);
    renderer.draw(square(), new Matrix().translateFx(Fixed.of(-1), Fixed.of(-3), 0));
    assertThat(Art.of(frame)).isEqualTo("....###.\n".repeat(3) + "........\n".repeat(3));
  }

  @Property(seed = "59", tries = 1500)
  void noValueBreaksIt(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh mesh = new Mesh();
    if (random.nextBoolean()) {
      mesh.setTexture(new Texture(Image.fromArgb(3, 2, random.ints(6).toArray())));
    }
    for (int i = 0; i < 6; i++) {
      mesh.setColor(random.nextInt(1 << 16));
      mesh.addVertexFx(any(random), any(random), any(random));
      mesh.setTexCoordFx(i, any(random), any(random));
    }
    mesh.add(Primitive.TRIANGLE_STRIP, 0, 1, 2, 3, 4, 5);
    mesh.add(Primitive.LINE_LOOP, 0, 2, 4);
    Camera camera = new Camera().orbitFx(0, 0, any(random), any(random), any(random), any(random));
    int near = Math.max(1, any(random) >>> 2);
    int far = random.nextBoolean() ? Fixed.MAX : near + 1 + (any(random) >>> 2);
    if (random.nextBoolean()) {
      camera.setPerspectiveFx(Fixed.of(random.nextInt(1, 180)), near, far);
    } else {
      camera.setOrthographicFx(Math.max(1, any(random) >>> 1), -near, far);
    }
    Matrix model = new Matrix().rotateXFx(any(random));
    if (random.nextBoolean()) {
      model.scaleFx(any(random), any(random), any(random));
    }
    Canvas target = new Canvas(new Framebuffer(80, 20));
    target.setClip(1, 1, 78, 18);
    Renderer any = new Renderer();
    any.setCullBackFaces(false);
    any.setDither(random.nextBoolean());
    any.setShading(Samples.oneOf(random, List.of(Shading.values())));
    any.setClipMode(Samples.oneOf(random, List.of(ClipMode.values())));
    any.begin(target, camera);
    any.draw(mesh, model);
    Picker picker = new Picker();
    picker.begin(any, 40, 10, random.nextInt(3));
    picker.test(mesh, model);
    assertThat(any.counters().submitted()).isEqualTo(7);
    // This clears the clip rectangle alone.
    target.clear(0);
    assertThat(target.framebuffer().pixels()).containsOnly((short) 0);
  }

  @Test
  void mistakesAreNamed() {
    assertThatIllegalStateException()
        .isThrownBy(() -> new Renderer().draw(square()))
        .withMessageContaining("begin");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Camera().setPerspectiveFx(60, Fixed.ONE, Fixed.of(9)))
        .withMessageContaining("Fixed.of(60)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> square().add(Primitive.TRIANGLES, 0, 1, 2, 3))
        .withMessage("4 vertices do not make TRIANGLES");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> renderer.begin(canvas, new Camera(), 0, 0, 0, 5))
        .withMessageContaining("0x5");
  }

  private static int any(Random random) {
    int extreme = random.nextBoolean() ? Fixed.MAX : Fixed.MIN;
    return random.nextInt(8) == 0 ? extreme : random.nextInt() >> random.nextInt(32);
  }

  private static Mesh square() {
    return Samples.of(Primitive.TRIANGLE_FAN, WHITE, 0, 0, 0, 8, 0, 0, 8, 6, 0, 0, 6, 0);
  }

  private String counts() {
    Counters counters = renderer.counters();
    return "%d = %d accepted + %d rejected + %d clipped; %d culled, %d vertices"
        .formatted(
            counters.submitted(),
            counters.triviallyAccepted(),
            counters.triviallyRejected(),
            counters.clipped(),
            counters.culled(),
            counters.verticesTransformed());
  }
}
