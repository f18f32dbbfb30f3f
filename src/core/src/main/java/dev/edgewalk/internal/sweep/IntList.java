package dev.edgewalk.internal.sweep;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** A growing list of ints that sorts without allocating, which the JDK's sorts do not promise. */
final class IntList {
  private static final int INSERTION_LIMIT = 8;

  private int[] values = new int[16];
  private int[] spare = new int[16];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  int removeLast() {
    return values[--size];
  }

  void clear() {
    size = 0;
  }

  /** A stable merge sort of the values from index {@code from} to just before {@code to}. */
  void sort(int from, int to, IntBinaryOperator order) {
    if (to - from <= INSERTION_LIMIT) {
      for (int i = from + 1; i < to; i++) {
        int value = values[i];
        int at = i;
        for (; at > from && order.applyAsInt(values[at - 1], value) > 0; at--) {
          values[at] = values[at - 1];
        }
        values[at] = value;
      }
      return;
    }
    int middle = (from + to) >>> 1;
    sort(from, middle, order);
    sort(middle, to, order);
    if (spare.length < values.length) {
      spare = new int[values.length];
    }
    System.arraycopy(values, from, spare, from, middle - from);
    for (int low = from, high = middle, at = from; low < middle; at++) {
      boolean takeHigh = high < to && order.applyAsInt(spare[low], values[high]) > 0;
      values[at] = takeHigh ? values[high++] : spare[low++];
    }
  }
}
