package dev.edgewalk.board.internal.driver;

import dev.edgewalk.board.bus.Bus;

/** Writes to a bus in pieces that it takes, and counts what the model of bus time needs. */
public final class Wire {
  private final Bus bus;
  private final int maxWrite;
  private boolean dataMode;
  private int bytes;
  private int writes;
  private int toggles;

  Wire(Bus bus) {
    this.bus = bus;
    maxWrite = bus.maxWrite();
    if (maxWrite < 1) {
      throw new IllegalArgumentException("a bus must take at least 1 byte a write");
    }
  }

  /** The most bytes in one write. */
  public int maxWrite() {
    return maxWrite;
  }

  /** The bytes sent since the last frame began. */
  public int bytes() {
    return bytes;
  }

  /** The writes since the last frame began. */
  public int writes() {
    return writes;
  }

  /** The changes of the DC pin since the last frame began. */
  public int toggles() {
    return toggles;
  }

  void startCounting() {
    bytes = 0;
    writes = 0;
    toggles = 0;
  }

  void command(int opcode) {
    count(false, 1);
    bus.command(opcode);
  }

  void data(byte[] array, int length) {
    for (int sent = 0, piece; sent < length; sent += piece) {
      piece = Math.min(maxWrite, length - sent);
      count(true, piece);
      bus.data(array, sent, piece);
    }
  }

  private void count(boolean data, int length) {
    toggles += data == dataMode ? 0 : 1;
    dataMode = data;
    bytes += length;
    writes++;
  }
}
