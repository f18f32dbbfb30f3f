package dev.edgewalk.draw;

import static dev.edgewalk.raster.Rgb565.BLUE;
import static dev.edgewalk.raster.Rgb565.GREEN;
import static dev.edgewalk.raster.Rgb565.RED;
import static dev.edgewalk.raster.Rgb565.WHITE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import dev.edgewalk.geom.FillRule;
import dev.edgewalk.geom.Outline;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.testkit.Art;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ClipTest {
  @Property(tries = 120, seed = "1")
  void aDrawingClippedToARectangleEqualsTheWholeOneCropped(@ForAll long seed) {
    Trial trial = new Trial(seed);
    int left = trial.random.nextInt(trial.frame.width()) - 2;
    int top = trial.random.nextInt(trial.frame.height()) - 2;
    int width = trial.random.nextInt(trial.frame.width() + 4);
    int height = trial.random.nextInt(trial.frame.height() + 4);
    checkCropped(
        trial,
        canvas -> canvas.setClip(left, top, width, height),
        (x, y) -> x >= left && x < left + width && y >= top && y < top + height);
  }

  @Property(tries = 80, seed = "2")
  void aDrawingClippedToPolygonsEqualsTheWholeOneCropped(@ForAll long seed, @ForAll FillRule rule) {
    Trial trial = new Trial(seed);
    int[] first = trial.corners(7, true);
    int[] second = trial.random.nextBoolean() ? first : trial.corners(5, true);
    checkCropped(
        trial,
        canvas -> {
          canvas.clipPolygon(polygon(first), rule);
          canvas.clipPolygon(polygon(second), rule);
        },
        (x, y) -> Oracle.fills(ring(first), rule, x, y) && Oracle.fills(ring(second), rule, x, y));
  }

  @Example
  void restoreBringsBackEachOuterClip() {
    Framebuffer frame = new Framebuffer(9, 5);
    Canvas canvas = new Canvas(frame);
    canvas.save();
    canvas.clipPolygon(polygon(0, 0, 9 << 16, 0, 0, 5 << 16), FillRule.NON_ZERO);
    canvas.save();
    canvas.clipPolygon(polygon(0, 0, 9 << 16, 0, 9 << 16, 5 << 16), FillRule.NON_ZERO);
    canvas.clear(RED);
    canvas.restore();
    canvas.fillRect(0, 2, 9, 3, GREEN);
    canvas.restore();
    canvas.drawLine(8, 0, 8, 4, BLUE);
    assertEquals(
        """
        .RRRRRRRB
        ...RRR..B
        GGGG....B
        GGG.....B
        G.......B
        """,
        Art.of(frame));
  }

  @Example
  void aSmoothClipLetsThroughWhatASmoothFillPaints() {
    Outline disc = new Outline().addEllipseFx(Fixed.of(9), Fixed.of(8), Fixed.of(11), Fixed.of(6));
    Canvas filled = Medley.patterned(16, 16);
    filled.setAntialias(true);
    filled.fillOutline(disc, FillRule.NON_ZERO, WHITE);
    Canvas clipped = Medley.patterned(16, 16);
    clipped.clipOutline(disc, FillRule.NON_ZERO, true);
    clipped.clear(WHITE);
    assertEquals(
        -1, Arrays.mismatch(filled.framebuffer().pixels(), clipped.framebuffer().pixels()));
  }

  @Example
  void theTransformAppliesToShapesAndClipsUntilRestore() {
    Framebuffer frame = new Framebuffer(8, 6);
    Canvas canvas = new Canvas(frame);
    canvas.save();
    canvas.translate(6, 1);
    canvas.rotate(450);
    canvas.scale(2, 1);
    canvas.fillRect(0, 0, 2, 1, RED);
    canvas.clipRect(1, 2, 1, 3);
    canvas.clear(GREEN);
    canvas.setAntialias(true);
    canvas.setOpacity(9);
    canvas.restore();
    canvas.drawPixel(0, 0, WHITE);
    assertFalse(canvas.antialias());
    assertEquals(
        """
        #.......
        .....R..
        .....R..
        .GGG.R..
        .GGG.R..
        ........
        """,
        Art.of(frame));
  }

  @Example
  void unpairedSavesAndRestoresAreRefused() {
    Canvas canvas = new Canvas(new Framebuffer(1, 1));
    assertThrows(IllegalStateException.class, canvas::restore);
    for (int i = 0; i < StateStack.DEEPEST; i++) {
      canvas.save();
    }
    assertThrows(IllegalStateException.class, canvas::save);
  }

  private static void checkCropped(
      Trial trial, Consumer<Canvas> clip, BiPredicate<Integer, Integer> inside) {
    int width = trial.frame.width();
    int height = trial.frame.height();
    boolean[] shows = new boolean[width * height];
    for (int i = 0; i < shows.length; i++) {
      shows[i] = inside.test(i % width, i / width);
    }
    Medley medley = new Medley(trial);
    Canvas whole = Medley.patterned(width, height);
    Canvas clipped = Medley.patterned(width, height);
    short[] pattern = whole.framebuffer().pixels().clone();
    clip.accept(clipped);
    for (int kind = 0; kind < Medley.KINDS; kind++) {
      for (Canvas canvas : List.of(whole, clipped)) {
        System.arraycopy(pattern, 0, canvas.framebuffer().pixels(), 0, pattern.length);
        medley.draw(canvas, kind);
      }
      for (int i = 0; i < shows.length; i++) {
        short wanted = shows[i] ? whole.framebuffer().pixels()[i] : pattern[i];
        if (clipped.framebuffer().pixels()[i] != wanted) {
          fail("kind %d: the clip changed pixel (%d, %d)".formatted(kind, i % width, i / width));
        }
      }
    }
  }

  private static Polygon polygon(int... positions) {
    Polygon polygon = new Polygon(0);
    for (int i = 0; i < positions.length; i += 2) {
      polygon.lineToFx(positions[i], positions[i + 1]);
    }
    return polygon;
  }

  private static List<long[]> ring(int[] positions) {
    return List.of(Arrays.stream(positions).asLongStream().toArray());
  }
}
