package dev.edgewalk.board;

import dev.edgewalk.board.bus.Bus;

/** Takes everything and does nothing; tests override what they watch. */
class QuietBus implements Bus {
  volatile int closes;

  @Override
  public void command(int opcode) {}

  @Override
  public void data(byte[] bytes, int offset, int length) {}

  @Override
  public void delay(int millis) {}

  @Override
  public void reset() {}

  @Override
  public synchronized void close() {
    closes++;
  }
}
