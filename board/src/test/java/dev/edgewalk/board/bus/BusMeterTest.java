package dev.edgewalk.board.bus;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BusMeterTest {
  @ParameterizedTest
  @CsvSource({
    "50000000, 20000, 5000, 4096",
    "1000000, 37000, 900, 4096",
    "40000000, 0, 12345, 65408",
    "10000000, 8000, 0, 3",
    "10000000, 8000, 700, 1"
  })
  void findsKnownDelaysDespiteStalls(int clockHz, int write, int toggle, int maxWrite) {
    BusCost truth = new BusCost(clockHz, write, toggle);
    SlowBus bus = new SlowBus(truth, maxWrite);
    assertThat(BusMeter.measure(bus, clockHz, () -> bus.now)).isEqualTo(truth);
  }

  /** Takes virtual time; it is slow at first, and now and then the scheduler stalls it. */
  private static final class SlowBus implements Bus {
    private final BusCost cost;
    private final int maxWrite;
    private boolean dataMode = true;
    private int writes;
    long now;

    SlowBus(BusCost cost, int maxWrite) {
      this.cost = cost;
      this.maxWrite = maxWrite;
    }

    private void spend(boolean data, int bytes) {
      now += bytes * 8_000_000_000L / cost.clockHz() + cost.writeNanos();
      now += data == dataMode ? 0 : cost.toggleNanos();
      now += ++writes < 3000 || writes % 499 == 0 ? 4_000_000 : 0;
      dataMode = data;
    }

    @Override
    public void command(int opcode) {
      spend(false, 1);
    }

    @Override
    public void data(byte[] bytes, int offset, int length) {
      assertThat(length).isBetween(1, maxWrite);
      spend(true, length);
    }

    @Override
    public int maxWrite() {
      return maxWrite;
    }

    @Override
    public void delay(int millis) {}

    @Override
    public void reset() {
      throw new AssertionError("a reset would blank the panel");
    }

    @Override
    public void close() {
      throw new AssertionError("the bus is the caller's");
    }
  }
}
