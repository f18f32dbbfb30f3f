package dev.edgewalk.sim.emulator;

/** Turns the bytes after RAMWR into 18-bit pixels, however the transfers cut them. */
final class PixelStream {
  private static final int BYTES_PER_BATCH = 1024;

  private final Registers registers;
  private final FrameMemory memory;
  // At 3 bits a byte holds two pixels.
  private final int[] batch = new int[2 * BYTES_PER_BATCH];
  private int pending;
  private int pendingBits;

  PixelStream(Registers registers, FrameMemory memory) {
    this.registers = registers;
    this.memory = memory;
  }

  void accept(byte[] bytes, int offset, int length) {
    for (int end = offset + length, from = offset; from < end; from += BYTES_PER_BATCH) {
      int count = decode(bytes, from, Math.min(end, from + BYTES_PER_BATCH));
      if (registers.swapsRedAndBlue()) {
        for (int i = 0; i < count; i++) {
          batch[i] = (batch[i] & 63) << 12 | (batch[i] & 0xFC0) | batch[i] >> 12;
        }
      }
      memory.store(batch, count);
    }
  }

  /** Ends the stream and tells whether a pixel was left unfinished. Half a byte is padding. */
  boolean endsInsidePixel() {
    boolean unfinished = pendingBits >= 8;
    pendingBits = 0;
    return unfinished;
  }

  private int decode(byte[] bytes, int from, int to) {
    int count = 0;
    int at = from;
    int depth = registers.depth;
    if (depth == 3) {
      for (; at < to; at++) {
        batch[count++] = widen3(bytes[at] >> 3);
        batch[count++] = widen3(bytes[at]);
      }
    } else if (depth == 16 && pendingBits == 0) {
      for (; at + 1 < to; at += 2) {
        batch[count++] = widen16(bytes[at] << 8 | (bytes[at + 1] & 0xFF));
      }
    }
    int wireBits = depth == 18 ? 24 : depth;
    for (; at < to; at++) {
      pending = pending << 8 | (bytes[at] & 0xFF);
      pendingBits += 8;
      if (pendingBits >= wireBits) {
        pendingBits -= wireBits;
        int wire = pending >> pendingBits;
        batch[count++] = depth == 18 ? narrow24(wire) : depth == 16 ? widen16(wire) : widen12(wire);
      }
    }
    return count;
  }

  private static int widen3(int wire) {
    return ((wire & 4) << 10 | (wire & 2) << 5 | (wire & 1)) * 63;
  }

  private static int widen12(int wire) {
    int top = (wire & 0xF00) << 6 | (wire & 0xF0) << 4 | (wire & 0xF) << 2;
    return top | ((top >> 4) & 0x30C3);
  }

  private static int widen16(int wire) {
    int top = (wire & 0xF800) << 2 | (wire & 0x7FF) << 1;
    return top | ((top >> 5) & 0x1001);
  }

  private static int narrow24(int wire) {
    return (wire & 0xFC0000) >> 6 | (wire & 0xFC00) >> 4 | (wire & 0xFC) >> 2;
  }
}
