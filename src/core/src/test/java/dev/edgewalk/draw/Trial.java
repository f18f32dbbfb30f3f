package dev.edgewalk.draw;

import static org.junit.jupiter.api.Assertions.fail;

import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.testkit.Art;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntConsumer;

/** A canvas of random size under a random clip, with awkward coordinates to draw on it. */
final class Trial {
  final Random random;
  final Framebuffer frame;
  final Canvas canvas;
  private final int[] clip;
  private final int style;

  Trial(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    // Long thin screens give edges and lines room to drift.
    int shape = random.nextInt(12);
    frame =
        new Framebuffer(
            shape == 0 ? 700 : 1 + random.nextInt(40), shape == 1 ? 700 : 1 + random.nextInt(40));
    canvas = new Canvas(frame);
    clip =
        switch (random.nextInt(8)) {
          case 0 ->
              new int[] {pixel(0, true), pixel(0, false), Integer.MAX_VALUE, Integer.MAX_VALUE};
          case 1, 2, 3 ->
              new int[] {
                random.nextInt(16) - 4,
                random.nextInt(16) - 4,
                random.nextInt(44) - 2,
                random.nextInt(44) - 2
              };
          default -> new int[] {0, 0, frame.width(), frame.height()};
        };
    canvas.setClip(clip[0], clip[1], clip[2], clip[3]);
    style = random.nextInt(6);
  }

  /** Corners as x0, y0, x1, y1, ...: small, on ties, far off screen or at the ends of int. */
  int[] corners(int count, boolean fixedPoint) {
    int[] corners = new int[2 * count];
    for (int i = 0; i < corners.length; i++) {
      int kind = style < 4 ? style / 2 : random.nextInt(5);
      corners[i] = fixedPoint ? position(kind, i % 2 == 0) : pixel(kind, i % 2 == 0);
    }
    // An edge mirrored through a point on screen passes through it, however long it is.
    if (style == 5) {
      int shift = fixedPoint ? 16 : 0;
      for (int i = 0; i < 2; i++) {
        long pivot = (long) pixel(0, i == 0) << shift;
        corners[i + 2] =
            (int)
                Math.max(
                    Integer.MIN_VALUE,
                    Math.min(Integer.MAX_VALUE, 2 * pivot - corners[i] + random.nextInt(2)));
      }
    }
    return corners;
  }

  /** Draws with the colour given, and checks every pixel, inside the clip and outside. */
  void check(String shape, IntConsumer draw, BiPredicate<Integer, Integer> expected) {
    draw.accept(Rgb565.WHITE);
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        boolean visible =
            x >= clip[0]
                && x < (long) clip[0] + clip[2]
                && y >= clip[1]
                && y < (long) clip[1] + clip[3];
        int wanted = visible && expected.test(x, y) ? Rgb565.WHITE : Rgb565.BLACK;
        if (frame.pixel(x, y) != wanted) {
          fail(
              "%s: pixel (%d, %d) should be %04x in%n%s"
                  .formatted(shape, x, y, wanted, Art.of(frame)));
        }
      }
    }
  }

  private int pixel(int kind, boolean isX) {
    int size = isX ? frame.width() : frame.height();
    return switch (kind) {
      case 0 -> random.nextInt(size);
      case 1 -> random.nextInt(size + 16) - 8;
      case 2 -> random.nextInt(2000) - 1000;
      case 3 -> random.nextInt() >> random.nextInt(24);
      default ->
          random.nextBoolean()
              ? Integer.MIN_VALUE + random.nextInt(2)
              : Integer.MAX_VALUE - random.nextInt(2);
    };
  }

  private int position(int kind, boolean isX) {
    int whole = pixel(kind, isX);
    if (kind >= 3) {
      return whole;
    }
    int fraction =
        switch (style % 2 == 0 ? random.nextInt(2) : random.nextInt(4)) {
          case 0 -> 0x8000;
          case 1 -> 0x4000 * random.nextInt(4);
          case 2 -> 0x7FFF + random.nextInt(3);
          default -> random.nextInt(0x10000);
        };
    return (whole << 16) + fraction;
  }
}
