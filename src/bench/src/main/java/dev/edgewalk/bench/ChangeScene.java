package dev.edgewalk.bench;

import dev.edgewalk.draw.Canvas;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.text.Font;
import java.util.Random;

/** Animations on 320x240 that differ in how their changes lie. Each frame is drawn from scratch. */
public enum ChangeScene {
  /** Nothing changes. */
  STILL,
  /** A dozen scattered numbers change. */
  NUMBERS,
  /** Ten sprites of 20 by 20 pixels move. */
  SPRITES,
  /** A line chart scrolls. */
  CHART,
  /** Every pixel is random. */
  NOISE,
  /** Half of the pixels, chosen anew each frame, flip: the worst case for branch prediction. */
  HALF_NOISE,
  /** Sixty stars are placed anew: about as sparse as makes the most windows. */
  STARS,
  /** Three hundred are: many cuts almost gain. */
  SNOW,
  /** Noise in many patches, so that both comparing and cutting have much to do. */
  PATCHES,
  /** The outline of a box grows, so that no single straight cut gains. */
  OUTLINE,
  /** Every third row changes. */
  STRIPES;

  /** The width of the frames. */
  public static final int WIDTH = 320;

  /** The height of the frames. */
  public static final int HEIGHT = 240;

  private static final Font DIGITS = Font.builtIn().magnified(2);

  /** Draws one frame; the seed chooses the layout. */
  public void draw(Canvas canvas, int seed, int frame) {
    Random layout = new Random(seed * 0x9E3779B97F4A7C15L);
    Random change = new Random((seed * 1000L + frame) * 0xBF58476D1CE4E5B9L);
    canvas.clear(Rgb565.BLACK);
    switch (this) {
      case STILL -> numbers(canvas, layout, layout);
      case NUMBERS -> numbers(canvas, layout, change);
      case SPRITES -> sprites(canvas, layout, frame);
      case CHART -> chart(canvas, layout, frame);
      case NOISE -> noise(canvas, change, 0, 0, WIDTH, HEIGHT, 1 << 16);
      case HALF_NOISE -> noise(canvas, change, 0, 0, WIDTH, HEIGHT, 2);
      case STARS -> stars(canvas, change, 60);
      case SNOW -> stars(canvas, change, 300);
      case PATCHES -> {
        for (int i = 0; i < 40; i++) {
          noise(canvas, change, layout.nextInt(WIDTH), layout.nextInt(HEIGHT), 40, 30, 2);
        }
      }
      case OUTLINE -> {
        int inset = 3 * (frame % 20);
        canvas.drawRect(inset, inset, WIDTH - 2 * inset, HEIGHT - 2 * inset, Rgb565.WHITE);
      }
      case STRIPES -> {
        for (int y = 0; y < HEIGHT; y += 3) {
          canvas.fillRect(0, y, WIDTH, 1, frame + 1);
        }
      }
    }
  }

  private static void numbers(Canvas canvas, Random layout, Random change) {
    canvas.setFont(DIGITS);
    for (int i = 0; i < 12; i++) {
      String number = Integer.toString(100 + change.nextInt(900));
      canvas.drawText(
          number, layout.nextInt(WIDTH - 36), layout.nextInt(HEIGHT - 20), Rgb565.WHITE);
    }
  }

  private static void sprites(Canvas canvas, Random layout, int frame) {
    for (int i = 0; i < 10; i++) {
      int x = bounce(layout.nextInt(600) + frame * (1 + layout.nextInt(4)), WIDTH - 20);
      int y = bounce(layout.nextInt(440) + frame * (1 + layout.nextInt(4)), HEIGHT - 20);
      noise(canvas, layout, x, y, 20, 20, 1 << 16);
    }
  }

  /** A random walk that moves left by one sample, 4 pixels, each frame. */
  private static void chart(Canvas canvas, Random layout, int frame) {
    int level = layout.nextInt(400);
    for (int x = -4 * frame; x < WIDTH; x += 4) {
      int next = level + layout.nextInt(41) - 20;
      canvas.drawLine(x, 20 + bounce(level, 200), x + 4, 20 + bounce(next, 200), Rgb565.GREEN);
      level = next;
    }
  }

  private static void stars(Canvas canvas, Random random, int count) {
    for (int i = 0; i < count; i++) {
      canvas.drawPixel(random.nextInt(WIDTH), random.nextInt(HEIGHT), Rgb565.WHITE);
    }
  }

  private static void noise(
      Canvas canvas, Random random, int x, int y, int width, int height, int colors) {
    for (int i = 0; i < width * height; i++) {
      canvas.drawPixel(x + i % width, y + i / width, random.nextInt(colors));
    }
  }

  private static int bounce(int position, int range) {
    return Math.abs(Math.floorMod(position, 2 * range) - range);
  }
}
