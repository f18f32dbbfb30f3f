package dev.edgewalk.cli.demo.flight;

import dev.edgewalk.raster.Image;
import dev.edgewalk.render3d.Texture;
import java.util.Random;
import java.util.function.IntBinaryOperator;

/** Seeded textures of 64 by 64 pixels. */
final class Textures {
  private static final int SIZE = 64;
  private static final int CLEAR = 0;

  private final Random random = new Random(7);
  private final int[] blockTints = random.ints(64, -16, 16).toArray();

  Texture sandstone() {
    return paint(
        (x, y) -> {
          int course = y / 16;
          int along = (x + 16 * (course & 1)) % SIZE;
          if (y % 16 == 15 || along % 32 == 31) {
            return shade(0x8C6848, grain(4));
          }
          int bevel = y % 16 == 0 || along % 32 == 0 ? 16 : 0;
          return shade(0xE2B47E, blockTints[2 * course + along / 32] + bevel + grain(7));
        });
  }

  Texture paving() {
    return paint(
        (x, y) -> {
          int dx = Math.abs(2 * (x % 32) - 31);
          int dy = Math.abs(2 * (y % 32) - 31);
          if (dx == 31 || dy == 31) {
            return shade(0x86705C, grain(4));
          }
          boolean inlaid = (x / 32 + y / 32) % 2 == 0;
          return shade(inlaid && dx + dy < 24 ? 0x2E8C96 : inlaid ? 0xF0E2C4 : 0xD08C64, grain(5));
        });
  }

  Texture grass() {
    return paint((x, y) -> shade(0x6E9A48, blockTints[y / 8 * 8 + x / 8] / 3 + grain(11)));
  }

  /** A cloth with a sun on it and a toothed hem. */
  Texture banner() {
    return paint(
        (x, y) -> {
          int hem = 56 + Math.abs(x % 16 - 8);
          int ring = (2 * x - 63) * (2 * x - 63) + (2 * y - 56) * (2 * y - 56);
          boolean gold = ring < 200 || (ring > 480 && ring < 760) || y > hem - 4 || y / 3 == 1;
          return y > hem ? CLEAR : shade(gold ? 0xFFD060 : 0xC8303C, grain(4));
        });
  }

  /** A fir against nothing. */
  Texture tree() {
    return paint(
        (x, y) -> {
          int fromMiddle = Math.abs(2 * x - 63);
          if (y >= 56) {
            return fromMiddle < 8 ? shade(0x5A3C28, grain(8)) : CLEAR;
          }
          int reach = y / 2 + 2 * (y % 14) + grain(3);
          return fromMiddle < reach && y > 1 ? shade(0x1E5A3C, 2 * (y % 14) + grain(9)) : CLEAR;
        });
  }

  private int grain(int depth) {
    return random.nextInt(2 * depth + 1) - depth;
  }

  private static Texture paint(IntBinaryOperator argbAt) {
    int[] argb = new int[SIZE * SIZE];
    for (int i = 0; i < argb.length; i++) {
      argb[i] = argbAt.applyAsInt(i % SIZE, i / SIZE);
    }
    return new Texture(Image.fromArgb(SIZE, SIZE, argb));
  }

  private static int shade(int rgb, int change) {
    int argb = 0xFF00_0000;
    for (int at = 0; at < 24; at += 8) {
      argb |= Math.max(0, Math.min(255, (rgb >> at & 0xFF) + change)) << at;
    }
    return argb;
  }
}
