package dev.edgewalk.sim.pi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.board.profile.Board;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.sim.emulator.Emulator;
import dev.edgewalk.sim.internal.link.Device;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A board's emulated panel, and the seeded frames that the tests send to it. */
final class Panel {
  final List<String> warnings = new ArrayList<>();
  final Emulator emulator;
  private final Board board;

  Panel(Board board) {
    this.board = board;
    emulator = new Emulator(Device.of(board).glass(), warnings::add);
  }

  /** Redraws everything; from one frame to the next only a few small triangles differ. */
  static void draw(Canvas canvas, int frame) {
    canvas.clear(0x1234);
    triangles(canvas, new Random(-1), 400);
    triangles(canvas, new Random(frame * 7919L), 12);
  }

  private static void triangles(Canvas canvas, Random random, int size) {
    for (int i = 0; i < 8; i++) {
      int x = random.nextInt(canvas.width());
      int y = random.nextInt(canvas.height());
      canvas.fillTriangle(
          x,
          y,
          x + size,
          y - random.nextInt(size),
          x - random.nextInt(size),
          y + size,
          random.nextInt(1 << 16));
    }
  }

  void assertShows(int frame) {
    Framebuffer expected = new Framebuffer(board.width(), board.height());
    draw(new Canvas(expected), frame);
    int[] rgb = new int[board.width() * board.height()];
    emulator.render(rgb);
    for (int i = 0; i < rgb.length; i++) {
      int x = i % board.width();
      int y = i / board.width();
      // Only the bits that were in the framebuffer count.
      int wanted = Rgb565.toRgb(expected.pixel(x, y)) & 0xF8FCF8;
      if ((rgb[i] & 0xF8FCF8) != wanted) {
        assertThat(rgb[i] & 0xF8FCF8)
            .as("%s, frame %d, at %d,%d", board, frame, x, y)
            .isEqualTo(wanted);
      }
    }
  }
}
