package dev.edgewalk.render3d;

import java.util.Arrays;

/** A list of ints that grows when needed and keeps its storage. */
final class IndexList {
  int[] values = new int[12];
  int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** The array if it is long enough, else a longer one with room to spare; content is lost. */
  static int[] atLeast(int[] scratch, int length) {
    return scratch.length >= length ? scratch : new int[Math.max(length, scratch.length / 2 * 3)];
  }
}
