package dev.edgewalk.board;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.edgewalk.board.profile.Board;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.testkit.Allocations;
import java.lang.management.ManagementFactory;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class PresentAllocationTest {
  private static final int FRAMES = 8;

  @Test
  void nothingIsAllocatedOnEitherThread() {
    try (Frames frames = new Frames()) {
      assertThat(Allocations.steadyState(FRAMES, frames)).isZero();
      long least = Long.MAX_VALUE;
      for (int pass = 0; pass < 4; pass++) {
        for (int i = 0; i < FRAMES; i++) {
          frames.accept(i);
        }
        least = Math.min(least, frames.senderBytes);
      }
      assertThat(least).isZero();
    }
  }

  @Test
  void norInTheInterpreter() throws Exception {
    assertThat(Allocations.interpreted(FRAMES, Strict.class)).isZero();
  }

  /** Fails if a transfer thread allocates after the first pass. */
  public static final class Strict extends Frames {
    private int passes;

    @Override
    public void accept(int frame) {
      super.accept(frame);
      if (frame == FRAMES - 1 && passes++ > 0 && senderBytes != 0) {
        throw new AssertionError("the transfer threads allocated " + senderBytes + " bytes");
      }
    }
  }

  /** Paced, scattered, unchanged and full frames at each depth, with figures and a button read. */
  static class Frames implements IntConsumer, AutoCloseable {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** What the transfer threads allocated in the last pass. */
    long senderBytes;

    long sink;
    private final Display[] displays = new Display[3];
    private final FrameLoop[] loops = new FrameLoop[3];
    private final FrameLog[] logs = new FrameLog[3];
    private final long[] allocated = new long[3];
    private long allocatedBefore;

    Frames() {
      for (int i = 0; i < displays.length; i++) {
        int index = i;
        QuietBus bus =
            new QuietBus() {
              @Override
              public void endFrame() {
                allocated[index] = THREADS.getCurrentThreadAllocatedBytes();
              }
            };
        DisplayOptions options = DisplayOptions.defaults().withDepth(new int[] {12, 16, 18}[i]);
        displays[i] = Display.open(Board.named("waveshare-1.44"), bus, options);
        loops[i] = new FrameLoop(displays[i], 1000);
        logs[i] = new FrameLog(displays[i], 5);
      }
    }

    @Override
    public void accept(int frame) {
      for (int i = 0; i < displays.length; i++) {
        Display display = displays[i];
        loops[i].next();
        draw(display.canvas(), Math.min(frame, FRAMES - 2));
        display.present();
        logs[i].record();
        sink +=
            logs[i].percentile(FrameLog.Figure.BUS_NANOS, 99) + (long) logs[i].framesPerSecond();
        sink += display.stats().modeledNanos() + (display.button("UP").wasPressed() ? 1 : 0);
      }
      if (frame == FRAMES - 1) {
        long total = 0;
        for (int i = 0; i < displays.length; i++) {
          displays[i].flush();
          total += allocated[i];
        }
        senderBytes = total - allocatedBefore;
        allocatedBefore = total;
      }
    }

    @Override
    public void close() {
      for (Display display : displays) {
        display.close();
      }
    }

    private static void draw(Canvas canvas, int frame) {
      canvas.clear(frame == 0 ? 0xFFFF : 0);
      for (int i = 0; i < 4 * frame; i++) {
        canvas.fillRect((i * 37 + frame) % 128, i * i * 11 % 128, 5, 5, frame);
      }
    }
  }
}
