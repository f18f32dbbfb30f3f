package dev.edgewalk.bench;

import static dev.edgewalk.bench.ChangeScene.HEIGHT;
import static dev.edgewalk.bench.ChangeScene.WIDTH;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;

/**
 * Four ways that other drivers update a panel, priced at 50 MHz, 20 us a write and 5 us a toggle.
 * They too get to leave out an address range that has not changed.
 */
final class SimplePlans {
  // Each plan's last window, whose address its controller still holds.
  private final Rectangle[] held = {
    new Rectangle(), new Rectangle(), new Rectangle(), new Rectangle()
  };

  static long nanos(long bytes, long writes, long toggles) {
    return bytes * 160 + writes * 20_000 + toggles * 5_000;
  }

  /** The least of: one box, a span per row, bands of adjacent rows, a box per 32x32 tile. */
  long bestNanos(short[] before, short[] after) {
    List<Rectangle> spans = boxes(before, after, WIDTH, 1);
    long box = price(boxes(before, after, WIDTH, HEIGHT), held[0]);
    long tiles = price(boxes(before, after, 32, 32), held[1]);
    long rows = Math.min(price(spans, held[2]), price(bands(spans), held[3]));
    return Math.min(rows, Math.min(box, tiles));
  }

  private static List<Rectangle> boxes(short[] before, short[] after, int width, int height) {
    List<Rectangle> boxes = new ArrayList<>();
    for (int top = 0; top < HEIGHT; top += height) {
      for (int left = 0; left < WIDTH; left += width) {
        Rectangle box = new Rectangle(0, 0, -1, -1);
        for (int y = top; y < Math.min(HEIGHT, top + height); y++) {
          for (int x = left; x < left + width; x++) {
            if (before[y * WIDTH + x] != after[y * WIDTH + x]) {
              box.add(x, y);
            }
          }
        }
        if (box.width >= 0) {
          boxes.add(new Rectangle(box.x, box.y, box.width + 1, box.height + 1));
        }
      }
    }
    return boxes;
  }

  private static List<Rectangle> bands(List<Rectangle> spans) {
    List<Rectangle> bands = new ArrayList<>();
    Rectangle band = new Rectangle(0, -2, 0, 0);
    for (Rectangle span : spans) {
      if (band.y + band.height == span.y) {
        band.add(span);
      } else {
        band = new Rectangle(span);
        bands.add(band);
      }
    }
    return bands;
  }

  private static long price(List<Rectangle> windows, Rectangle last) {
    long nanos = 0;
    for (Rectangle window : windows) {
      nanos += window.x == last.x && window.width == last.width ? 0 : nanos(5, 2, 2);
      nanos += window.y == last.y && window.height == last.height ? 0 : nanos(5, 2, 2);
      int bytes = 2 * window.width * window.height;
      nanos += nanos(1 + bytes, 1 + (bytes + 4095) / 4096, 2);
      last.setBounds(window);
    }
    return nanos;
  }
}
