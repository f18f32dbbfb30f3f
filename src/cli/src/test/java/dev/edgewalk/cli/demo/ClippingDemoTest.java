package dev.edgewalk.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.cli.demo.clipping.Figures;
import dev.edgewalk.cli.demo.clipping.Layout;
import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.testkit.Allocations;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClippingDemoTest {
  private static final Stage STAGE = new Stage(160, 128, false, true);
  private static final Layout LAYOUT = Layout.of(STAGE);

  private final Canvas canvas = new Canvas(new Framebuffer(STAGE.width(), STAGE.height()));
  private final ClippingDemo demo = new ClippingDemo(STAGE);

  @ParameterizedTest
  @CsvSource({
    "128, 128, false", "128, 160, false", "160, 128, false", "135, 240, false", "240, 135, false",
    "240, 240, false", "240, 240, true", "240, 320, false", "320, 240, false", "320, 480, false",
    "480, 320, false"
  })
  void staysClearOfTheRimOfEveryGlass(int width, int height, boolean round) {
    ClippingDemo fitted = new ClippingDemo(new Stage(width, height, round, true));
    Framebuffer frame = new Framebuffer(width, height);
    for (long millis = 0; millis < 24_000; millis += 3000) {
      fitted.draw(new Canvas(frame), millis);
      int painted = 0;
      int onRim = 0;
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          boolean rim =
              round
                  ? Math.hypot(x - width / 2.0, y - height / 2.0) > width / 2.0 - 2
                  : x == 0 || y == 0 || x == width - 1 || y == height - 1;
          int differs = frame.pixel(x, y) == frame.pixel(0, 0) ? 0 : 1;
          painted += differs;
          onRim += rim ? differs : 0;
        }
      }
      assertThat(onRim).isZero();
      assertThat(painted).isGreaterThan(width * height / 8);
    }
  }

  @Test
  void eachStepShowsSomethingNewAndTheShapeWaits() {
    int start = frameAt(0);
    Set<Integer> seen = new HashSet<>();
    // Three pieces of four edges each, and more where a corner of the window cuts one.
    int steps = 0;
    for (demo.wheel(1); frameAt(0) != start; demo.button(0)) {
      assertThat(seen.add(frameAt(0))).isTrue();
      steps++;
    }
    assertThat(steps).isBetween(12, 16);
    demo.button(1);
    assertThat(frameAt(5000)).isIn(seen);
    demo.wheel(1);
    assertThat(frameAt(5000)).isEqualTo(start);
    assertThat(frameAt(6000)).isNotEqualTo(start);
  }

  @Test
  void aDraggedVertexFollowsThePointerWhateverTheTurn() {
    Figures figures = new Figures(100);
    figures.turnTo(7000);
    Polygon subject = figures.subject();
    figures.grab(Fixed.round(subject.xFx(4)) + 2, Fixed.round(subject.yFx(4)));
    figures.moveHeld(-30, 999);
    figures.turnTo(7000);
    assertThat(Fixed.round(subject.xFx(4))).isEqualTo(-30);
    assertThat(Fixed.round(subject.yFx(4))).isEqualTo(100);
  }

  @Test
  void anyDraggingIsDrawnAndAButtonUndoesIt() {
    int start = frameAt(0);
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      demo.press(random.nextInt(STAGE.width()), random.nextInt(STAGE.height()));
      // Few places, so that vertices come to lie on each other and in lines.
      demo.drag(random.nextInt(-1, 10) * 20, random.nextInt(-1, 8) * 20);
      demo.release(0, 0);
      demo.wheel(random.nextInt(-3, 4));
      frameAt(0);
    }
    assertThat(frameAt(0)).isNotEqualTo(start);
    demo.button(2);
    assertThat(frameAt(0)).isEqualTo(start);
  }

  /** Turns, steps, and drags the window through concave and self-crossing forms. */
  public static final class Frame implements IntConsumer {
    private final Canvas canvas = new Canvas(new Framebuffer(STAGE.width(), STAGE.height()));
    private final ClippingDemo demo = new ClippingDemo(STAGE);
    private final Polygon window = new Figures(LAYOUT.radius()).window();
    private long millis;

    @Override
    public void accept(int frame) {
      if (frame < 4) {
        demo.button(2);
        millis += 6000;
      } else if (frame < 7) {
        demo.wheel(2);
      } else if (frame == 7) {
        demo.press(
            LAYOUT.centerX(0) + Fixed.round(window.xFx(1)),
            LAYOUT.centerY(0) + Fixed.round(window.yFx(1)));
      } else {
        demo.drag(LAYOUT.centerX(0), LAYOUT.centerY(0) + 30 * (frame - 8));
      }
      demo.draw(canvas, millis);
      if (frame == 9) {
        demo.release(0, 0);
      }
    }
  }

  @Test
  void allocatesNothingEvenWhenInterpreted() throws Exception {
    assertThat(Allocations.interpreted(10, Frame.class)).isZero();
  }

  private int frameAt(long millis) {
    demo.draw(canvas, millis);
    return Arrays.hashCode(canvas.framebuffer().pixels());
  }
}
