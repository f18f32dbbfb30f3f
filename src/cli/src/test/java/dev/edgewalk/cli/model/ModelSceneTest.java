package dev.edgewalk.cli.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.formats.model.Model;
import dev.edgewalk.formats.model.ModelReader;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.render3d.Shading;
import dev.edgewalk.testkit.Allocations;
import dev.edgewalk.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelSceneTest {
  private static final Stage STAGE = new Stage(160, 120, false, true);
  private static final int BACKGROUND = Rgb565.of(0, 0, 24);
  private static final String WEDGE =
      "o wedge\nv 0 0 0\nv 2 0 0\nv 1 2 0\nv 1 0 1\nf 1 2 3\nf 1 4 3\nf 4 2 3";

  private final Canvas canvas = new Canvas(new Framebuffer(STAGE.width(), STAGE.height()));
  @TempDir Path folder;

  /** The counts follow from the faces' corners, or from the size of a binary STL. */
  @ParameterizedTest
  @CsvSource({
    "obj/box.obj, 12",
    "obj/cornell_box.obj, 36",
    "obj/rabbit.obj, 1252",
    "obj/wallhole.obj, 66",
    "stl/angle_block.STL, 704",
    "stl/teapot.stl, 894"
  })
  void realModelsAreFramedThroughAWholeTurn(String name, int triangles) {
    Model model = ModelReader.read(Needs.sharedData(name), warning -> {});
    assertThat(model.mesh().triangleCount()).isEqualTo(triangles);
    for (Shading shading : Shading.values()) {
      ModelScene scene = new ModelScene(STAGE, model, shading, false, BACKGROUND);
      assertThat(covered(draw(scene, 0))).isGreaterThan(shading == Shading.WIREFRAME ? 200 : 1500);
      for (int step = 1; step < 8; step++) {
        short[] pixels = draw(scene, step * ModelScene.TURN_MILLIS / 8);
        assertThat(covered(Arrays.copyOf(pixels, STAGE.width()))).as("top row").isZero();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1 2 3 4", "4 3 2 1", "1 2 6 5", "5 6 2 1", "1 4 8 5", "1 6 7 4", "2 5 8 3"})
  void aFlatModelShowsItsFaceAtFirstHoweverItLiesAndIsWound(String face) throws IOException {
    String cube = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 1 1 1\nv 0 1 1\nf ";
    short[] pixels = draw(scene(cube + face), 0);
    assertThat(covered(pixels)).isGreaterThan(3000);
    assertThat(Rgb565.green(pixels[60 * 160 + 80])).isGreaterThan(90);
  }

  @Test
  void itTurnsUntilItIsHeldAndThenFollowsThePointer() throws IOException {
    ModelScene scene = scene(WEDGE);
    short[] first = draw(scene, 0);
    assertThat(Arrays.equals(draw(scene, 500), first)).isFalse();
    assertThat(Arrays.equals(draw(scene, ModelScene.TURN_MILLIS), first)).isTrue();
    scene.press(10, 10);
    assertThat(Arrays.equals(draw(scene, 13_000), first)).isTrue();
    scene.drag(30, 10);
    assertThat(Arrays.equals(draw(scene, 14_000), first)).isFalse();
    scene.drag(10, 10);
    scene.release(10, 10);
    assertThat(Arrays.equals(draw(scene, 15_000), first)).isTrue();
    scene.wheel(-3);
    assertThat(covered(draw(scene, 15_100))).isGreaterThan(covered(first) * 3 / 2);
  }

  @Test
  void aClickMarksATriangleAndOneBesideTheModelLetsGo() throws IOException {
    ModelScene scene = scene(WEDGE);
    short mark = (short) Rgb565.of(255, 120, 0);
    assertThat(draw(scene, 0)).doesNotContain(mark);
    scene.press(80, 70);
    scene.release(80, 70);
    assertThat(Arrays.copyOf(draw(scene, 10), 70 * 160)).contains(mark);
    assertThat(Allocations.steadyState(3, frame -> scene.draw(canvas, 20))).isZero();
    scene.press(2, 2);
    scene.release(2, 2);
    assertThat(draw(scene, 30)).doesNotContain(mark);
  }

  private ModelScene scene(String obj) throws IOException {
    Model model = ModelReader.read(Files.writeString(folder.resolve("a.obj"), obj), warning -> {});
    return new ModelScene(STAGE, model, Shading.GOURAUD, false, BACKGROUND);
  }

  private short[] draw(ModelScene scene, long millis) {
    scene.draw(canvas, millis);
    return canvas.framebuffer().pixels().clone();
  }

  private static long covered(short[] pixels) {
    return IntStream.range(0, pixels.length).filter(i -> pixels[i] != BACKGROUND).count();
  }
}
