package dev.edgewalk.bench;

import dev.edgewalk.board.bus.Bus;
import dev.edgewalk.board.bus.BusCost;

/** Sends nothing, and adds up the modelled time of the traffic. */
class ModeledBus implements Bus {
  private final BusCost cost;
  private long nanos;
  private boolean dataMode;

  ModeledBus(BusCost cost) {
    this.cost = cost;
  }

  /** The time of all that was written since the last call. */
  long takeNanos() {
    long taken = nanos;
    nanos = 0;
    return taken;
  }

  @Override
  public void command(int opcode) {
    write(false, 1);
  }

  @Override
  public void data(byte[] bytes, int offset, int length) {
    write(true, length);
  }

  @Override
  public void delay(int millis) {}

  @Override
  public void reset() {}

  @Override
  public void close() {}

  private void write(boolean data, int bytes) {
    nanos += cost.nanos(bytes, 1, data == dataMode ? 0 : 1);
    dataMode = data;
  }
}
