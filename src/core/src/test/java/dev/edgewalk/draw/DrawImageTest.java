package dev.edgewalk.draw;

import static dev.edgewalk.raster.Rgb565.WHITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Image;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.testkit.Art;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawImageTest {
  private static final int SIDE = 24;
  private static final int BELOW = 0x39E7;

  private final Random random = new Random(8);
  private final Framebuffer frame = new Framebuffer(SIDE, SIDE);
  private final Canvas canvas = new Canvas(frame);

  private Image randomImage() {
    int width = 1 + random.nextInt(9);
    int height = 1 + random.nextInt(9);
    int opaque = random.nextBoolean() ? 0xFF000000 : 0;
    return Image.fromArgb(
        width, height, random.ints((long) width * height).map(c -> c | opaque).toArray());
  }

  private static int over(Image image, long x, long y) {
    return x < 0 || y < 0 || x >= image.width() || y >= image.height()
        ? BELOW
        : Rgb565.blend(BELOW, image.pixel((int) x, (int) y), image.alpha((int) x, (int) y));
  }

  private int[] randomTransform() {
    int[] m = random.ints(6, -2 * Fixed.ONE, 2 * Fixed.ONE).toArray();
    m[4] += Fixed.of(SIDE / 2);
    m[5] += Fixed.of(SIDE / 2);
    canvas.resetTransform();
    canvas.transformFx(m[0], m[1], m[2], m[3], m[4], m[5]);
    return m;
  }

  @Test
  void plainAndScaledTakeThePixelUnderEachCentre() {
    for (int round = 0; round < 600; round++) {
      Image image = randomImage();
      int x = random.nextInt(40) - 20;
      int y = random.nextInt(40) - 20;
      int width = round % 3 == 0 ? image.width() : 1 + random.nextInt(40);
      int height = round % 3 == 0 ? image.height() : 1 + random.nextInt(40);
      if (round % 10 == 1) {
        x = Integer.MIN_VALUE + random.nextInt(30);
        width = Integer.MAX_VALUE;
      }
      canvas.clear(BELOW);
      canvas.drawImage(image, x, y, width, height);
      int[] expected = new int[SIDE * SIDE];
      for (int i = 0; i < expected.length; i++) {
        long u = Math.floorDiv((2 * ((long) (i % SIDE) - x) + 1) * image.width(), 2L * width);
        long v = Math.floorDiv((2 * ((long) (i / SIDE) - y) + 1) * image.height(), 2L * height);
        expected[i] = over(image, u, v);
      }
      assertThat(pixels()).as("%d,%d %dx%d", x, y, width, height).isEqualTo(expected);
    }
  }

  @Test
  void anyTransformTakesThePixelThatJava2dsInverseNames() throws Exception {
    for (int round = 0; round < 300; round++) {
      Image image = randomImage();
      double[] m = IntStream.of(randomTransform()).mapToDouble(v -> v / 65536.0).toArray();
      int far = round % 2 * 1_000_000_000;
      canvas.translate(-far, far);
      canvas.clear(BELOW);
      canvas.drawImage(image, far - 3, -far - 2);
      AffineTransform inverse = new AffineTransform(m).createInverse();
      int[] actual = pixels();
      int[] expected = new int[actual.length];
      for (int i = 0; i < expected.length; i++) {
        int row = i / SIDE;
        Point2D p = inverse.transform(new Point2D.Double(i % SIDE + 0.5, row + 0.5), null);
        boolean tie = isNearlyWhole(p.getX()) || isNearlyWhole(p.getY());
        long u = (long) Math.floor(p.getX()) + 3;
        expected[i] = tie ? actual[i] : over(image, u, (long) Math.floor(p.getY()) + 2);
      }
      assertThat(actual).as("round %d", round).isEqualTo(expected);
    }
  }

  @Test
  void clippingMovesNoPixel() {
    for (int round = 0; round < 300; round++) {
      Image image = randomImage();
      randomTransform();
      canvas.setAntialias(round % 2 == 0);
      canvas.resetClip();
      canvas.clear(BELOW);
      canvas.drawImage(image, -7, -5, 13, 11);
      int[] whole = pixels();
      canvas.setClip(random.nextInt(SIDE), random.nextInt(SIDE), 9, 7);
      canvas.clear(BELOW);
      canvas.drawImage(image, -7, -5, 13, 11);
      assertThat(pixels()).isEqualTo(whole);
    }
  }

  @Test
  void extremeTransformsAndPlacesNeverThrow() {
    int[] values = {Integer.MIN_VALUE, -65536, -17, 0, 1, 16, 65536, 1 << 24, Integer.MAX_VALUE};
    for (int round = 0; round < 5000; round++) {
      int[] v = random.ints(10, 0, values.length).map(i -> values[i]).toArray();
      canvas.resetTransform();
      canvas.transformFx(v[0], v[1], v[2], v[3], v[4], v[5]);
      canvas.setAntialias(round % 2 == 0);
      canvas.drawImage(Image.fromArgb(2, 1, new int[] {-1, -1}), v[6], v[7], v[8], v[9]);
    }
    assertThat(pixels()).contains(WHITE);
  }

  @Test
  void aQuarterTurnIsExactEvenWhenSmooth() {
    Framebuffer small = new Framebuffer(4, 4);
    Canvas turned = new Canvas(small);
    turned.setAntialias(true);
    Image image = Image.fromArgb(2, 2, new int[] {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, -1});
    turned.drawImageRotatedFx(image, Fixed.of(2), Fixed.of(2), Fixed.of(90));
    assertThat(Art.of(small)).isEqualTo("....\n.BR.\n.#G.\n....\n");
  }

  @Test
  void softEdgesKeepTheArea() {
    canvas.setAntialias(true);
    Image white = Image.fromArgb(10, 10, IntStream.generate(() -> -1).limit(100).toArray());
    canvas.drawImageRotatedFx(white, Fixed.of(12), Fixed.of(12), Fixed.of(31));
    assertThat(IntStream.of(pixels()).map(Rgb565::green).sum())
        .isCloseTo(100 * 255, withinPercentage(1));
    assertThat(Art.of(frame)).contains("+#");
  }

  @Test
  void aHiddenColourLeavesNoFringe() {
    canvas.setAntialias(true);
    canvas.drawImage(Image.fromArgb(2, 1, new int[] {0x00FF0000, 0xFF0000FF}), 0, 0, SIDE, 1);
    int[] row = IntStream.of(pixels()).limit(SIDE).toArray();
    assertThat(row).isSorted().startsWith(0).endsWith(Rgb565.BLUE).contains(14);
  }

  @Test
  void aFramebufferScrollsOntoItself() {
    for (int step : new int[] {-2, 2}) {
      canvas.clear(0);
      canvas.drawPixel(9, 9, WHITE);
      canvas.drawImage(Image.of(frame), 0, step);
      assertThat(frame.pixel(9, 9 + step)).isEqualTo(WHITE);
      assertThat(Art.of(frame)).containsOnlyOnce("#");
    }
  }

  private int[] pixels() {
    return IntStream.range(0, SIDE * SIDE).map(i -> frame.pixels()[i] & 0xFFFF).toArray();
  }

  private static boolean isNearlyWhole(double value) {
    return Math.abs(value - Math.rint(value)) < 1e-4;
  }
}
