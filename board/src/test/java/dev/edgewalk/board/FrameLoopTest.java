package dev.edgewalk.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.board.profile.Board;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** On a clock of the test's own, whose naps always last 0.7 ms too long. */
class FrameLoopTest {
  private static final long MILLI = 1_000_000;
  private static final long START = Long.MAX_VALUE - 50 * MILLI;

  private final Display display =
      Display.open(Board.named("st7735"), new QuietBus(), DisplayOptions.defaults().withFrames(3));
  private long now = START;
  private int naps;

  @AfterEach
  void close() {
    display.close();
  }

  @Test
  void anHourAtSixtyFramesEndsOnTimeWithOneNapEach() {
    FrameLoop loop = loop(60);
    for (int frame = 0; frame <= 60 * 3600; frame++) {
      now += frame == 0 ? 0 : frame % 13 * MILLI;
      loop.next();
    }
    assertThat(now - START).isEqualTo(3_600_000 * MILLI + 700_000);
    assertThat(loop.millis()).isEqualTo(3_600_000);
    assertThat(naps).isEqualTo(60 * 3600);
    assertThat(loop.droppedFrames()).isZero();
  }

  @Test
  void aStallDropsTicksAndKeepsTheBeat() {
    FrameLoop loop = loop(50);
    List<Long> times = new ArrayList<>();
    for (long work : new long[] {1, 25, 1, 95, 1, 1}) {
      loop.next();
      times.add(loop.millis());
      now += work * MILLI;
    }
    assertThat(times).containsExactly(0L, 20L, 40L, 60L, 140L, 160L);
    assertThat(loop.droppedFrames()).isEqualTo(3);
  }

  @Test
  void endsWithTheDisplayWithoutALastWait() {
    FrameLoop loop = loop(10);
    int frames = 0;
    for (; loop.next(); frames++) {
      display.present();
    }
    assertThat(frames).isEqualTo(3);
    assertThat(naps).isEqualTo(2);
  }

  @Test
  void endsOnAnInterrupt() {
    Thread.currentThread().interrupt();
    boolean goesOn = loop(10).next();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(goesOn).isFalse();
  }

  private FrameLoop loop(int rate) {
    return new FrameLoop(
        display,
        rate,
        () -> now,
        nanos -> {
          now += nanos + 700_000;
          naps++;
        });
  }
}
