package dev.edgewalk.render3d;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.draw.Canvas;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Image;
import dev.edgewalk.testkit.Allocations;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenderAllocationTest {
  public static final class Frame implements IntConsumer {
    private final Canvas canvas = new Canvas(new Framebuffer(64, 48));
    private final Renderer renderer = new Renderer();
    private final Camera camera = new Camera();
    private final Matrix pose = new Matrix();
    private final Mesh mesh = new Mesh();
    private final Picker picker = new Picker();
    private final Shadow shadow = new Shadow();
    private final Image picture = Image.fromArgb(2, 2, new int[] {-1, 0, -9, -99});
    private final Texture texture = new Texture(picture);
    private final Shading[] shadings = Shading.values();
    private final int[] floor = {-99_999, -99_999, 0, 99_999, -99_999, 0, 0, -99_999, -99_999};

    @Override
    public void accept(int frame) {
      texture.update(picture);
      mesh.clear();
      Solids.addTorusFx(Fixed.ONE, Fixed.HALF, 10, 6, mesh);
      mesh.setTexture(texture);
      Solids.addBoxFx(Fixed.of(9), Fixed.ONE, Fixed.of(9), mesh);
      mesh.addLine(0, mesh.addVertexFx(0, 0, Fixed.of(9)));
      pose.setIdentity()
          .rotateYFx(Fixed.of(frame))
          .scaleFx(Fixed.ONE, Fixed.ONE + 999 * frame, Fixed.ONE);
      camera.lookAtFx(0, Fixed.ONE, Fixed.of(1 + frame % 3), 0, 0, 0);
      renderer.setShading(shadings[frame % shadings.length]);
      renderer.setClipMode(frame < 4 ? ClipMode.GUARD_BAND : ClipMode.SIX_PLANES);
      renderer.setCullBackFaces(frame % 3 == 0);
      renderer.setDither(frame == 5);
      renderer.clearFog();
      if (frame == 7) {
        renderer.setFogFx(0, Fixed.of(4), 99);
      }
      renderer.lighting().clearLights().addLight(frame, 2, 1, 0xFFFF);
      renderer.begin(canvas, camera);
      renderer.draw(mesh, pose);
      shadow.clear();
      shadow.setReceiverFx(floor);
      shadow.add(mesh, pose);
      renderer.drawShadow(shadow, 99, 0);
      picker.begin(renderer, 32, 24, 5);
      picker.test(mesh, pose);
    }
  }

  @Test
  void drawingPickingAndShadowsAllocateNothingEvenInterpreted() throws Exception {
    assertThat(Allocations.interpreted(8, Frame.class)).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 316, 1000})
  void memoryIsProportionalToTheTriangles(int slices) {
    Canvas canvas = new Canvas(new Framebuffer(8, 8));
    Camera camera = new Camera().orbitFx(0, 0, 0, Fixed.of(2), 0, 0);
    Mesh torus = new Mesh();
    Solids.addTorusFx(Fixed.ONE, Fixed.HALF, slices, slices / 2, torus);
    long bytes =
        Allocations.steadyState(
            1,
            frame -> {
              Renderer renderer = new Renderer();
              renderer.begin(canvas, camera);
              renderer.draw(torus);
            });
    long perVertex = 36L * torus.vertexCount();
    assertThat(bytes).isBetween(perVertex, perVertex + 160_000);
  }
}
