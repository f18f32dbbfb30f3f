package dev.edgewalk.board;

import static dev.edgewalk.board.FrameLog.Figure.BUS_NANOS;
import static dev.edgewalk.board.FrameLog.Figure.BYTES;
import static dev.edgewalk.board.FrameLog.Figure.PIXELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.within;

import dev.edgewalk.board.profile.Board;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrameLogTest {
  private static final Board BOARD = Board.named("st7735");

  @Test
  void keepsTheLatestFramesOnceEach() {
    try (Display display = Display.open(BOARD, new QuietBus())) {
      FrameLog log = new FrameLog(display, 5);
      log.record();
      assertThat(log.percentile(PIXELS, 50)).isZero();
      assertThat(log.framesPerSecond()).isZero();
      int color = 0;
      for (int pixels : new int[] {1, 2, 70, 10, 90, 30, 30}) {
        display.canvas().fillRect(0, 0, pixels, 1, ++color);
        display.present();
        log.record();
      }
      display.flush();
      log.record();
      log.record();
      assertThat(IntStream.range(0, log.size()).mapToLong(i -> log.get(PIXELS, i)))
          .containsExactly(70L, 10L, 90L, 30L, 30L);
      assertThat(IntStream.of(0, 20, 21, 50, 80, 99, 100).mapToLong(p -> log.percentile(PIXELS, p)))
          .containsExactly(10L, 10L, 30L, 30L, 70L, 90L, 90L);
      assertThat(log.total(PIXELS)).isEqualTo(230);
      assertThat(log.get(BYTES, 4)).isEqualTo(61);
      assertThat(log.isModeled()).isFalse();
      assertThat(log.get(BUS_NANOS, 4)).isEqualTo(display.stats().transferNanos());
      log.clear();
      assertThatIndexOutOfBoundsException().isThrownBy(() -> log.get(PIXELS, 0));
    }
  }

  @Test
  void inTheSimulatorTheModelGivesTheRateAndTheBottleneck() {
    // So slow a bus that no load on this machine can make drawing the bottleneck.
    Board slow = Board.named("ili9488").withSpiClockHz(100_000);
    try (Display display = Display.open(slow, new QuietSimulator(false))) {
      FrameLog log = new FrameLog(display, 9);
      display.present();
      log.record();
      assertThat(log.isModeled()).isTrue();
      assertThat(log.isBusBound()).isTrue();
      assertThat(log.framesPerSecond()).isCloseTo(100_000.0 / (320 * 480 * 24), within(1e-5));
      log.clear();
      display.present();
      log.record();
      assertThat(log.total(BUS_NANOS)).isZero();
      assertThat(log.isBusBound()).isFalse();
    }
  }
}
