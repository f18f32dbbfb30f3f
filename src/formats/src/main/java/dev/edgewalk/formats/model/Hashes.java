package dev.edgewalk.formats.model;

/**
 * Keys of several numbers for a map of longs. Users check a hit, so a collision only costs room.
 */
final class Hashes {
  private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

  private Hashes() {}

  static long mix(long hash, long value) {
    long sum = hash + value + 1;
    long product = (sum ^ sum >>> 32) * GOLDEN_RATIO;
    return product ^ product >>> 29;
  }
}
