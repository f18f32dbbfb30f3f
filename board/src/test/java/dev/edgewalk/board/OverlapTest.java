package dev.edgewalk.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.board.profile.Board;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In real time. Load can only make things slower, so each test looks at its best attempt. */
class OverlapTest {
  private static final Board BOARD = Board.named("waveshare-1.44");
  private static final long MILLI = 1_000_000;
  private static final int ATTEMPTS = 100;

  @ParameterizedTest
  @CsvSource({"20, 30", "30, 20"})
  void aFrameCostsTheLongerOfDrawingAndSendingNotTheirSum(int drawMillis, int busMillis) {
    QuietBus bus =
        new QuietBus() {
          @Override
          public void endFrame() {
            take(busMillis);
          }
        };
    long best = Long.MAX_VALUE;
    try (Display display = Display.open(BOARD, bus)) {
      display.present();
      for (int attempt = 0; attempt < ATTEMPTS && best > 38 * MILLI; attempt++) {
        long start = System.nanoTime();
        for (int frame = 1; frame <= 4; frame++) {
          take(drawMillis);
          display.canvas().clear(frame);
          display.present();
        }
        best = Math.min(best, (System.nanoTime() - start) / 4);
      }
    }
    // The first of the four transfers may have had a head start.
    assertThat(best).isBetween(30 * MILLI * 3 / 4, 38 * MILLI);
  }

  @Test
  void theLoopsTimeStandsStillWhileTheSimulatorIsPaused() {
    long best = Long.MAX_VALUE;
    QuietSimulator pausing =
        new QuietSimulator(true) {
          @Override
          public void awaitTurn() {
            take(110);
          }
        };
    try (Display display = Display.open(BOARD, pausing)) {
      for (int attempt = 0; attempt < ATTEMPTS && best > 50; attempt++) {
        FrameLoop loop = new FrameLoop(display, 20);
        loop.next();
        display.present();
        loop.next();
        best = Math.min(best, loop.millis());
      }
    }
    assertThat(best).isEqualTo(50);
  }

  private static void take(int millis) {
    long end = System.nanoTime() + millis * MILLI;
    for (long left = millis * MILLI; left > 0; left = end - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }
}
