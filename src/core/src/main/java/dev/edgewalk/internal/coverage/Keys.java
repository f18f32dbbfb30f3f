package dev.edgewalk.internal.coverage;

/** A position and an edge's number in one long, so that sorting the longs sorts the edges. */
final class Keys {
  private Keys() {}

  static long of(int position, int edge) {
    return (long) position << 32 | edge;
  }

  static int position(long key) {
    return (int) (key >> 32);
  }

  static int edge(long key) {
    return (int) key;
  }

  /**
   * Sorts in linear time if the keys are nearly in order, and in n log n if not. {@code
   * Arrays.sort} would allocate.
   */
  static void sort(long[] keys, int count) {
    int movesLeft = 8 * count + 256;
    for (int i = 1; i < count; i++) {
      long key = keys[i];
      if (keys[i - 1] > key) {
        int at = i;
        do {
          keys[at] = keys[at - 1];
          at--;
        } while (at > 0 && keys[at - 1] > key);
        keys[at] = key;
        movesLeft -= i - at;
        if (movesLeft < 0) {
          heapSort(keys, count);
          return;
        }
      }
    }
  }

  private static void heapSort(long[] keys, int count) {
    for (int i = count / 2 - 1; i >= 0; i--) {
      sink(keys, i, keys[i], count);
    }
    for (int end = count - 1; end > 0; end--) {
      long key = keys[end];
      keys[end] = keys[0];
      sink(keys, 0, key, end);
    }
  }

  private static void sink(long[] keys, int start, long key, int count) {
    int at = start;
    for (int child = 2 * at + 1; child < count; child = 2 * at + 1) {
      if (child + 1 < count && keys[child + 1] > keys[child]) {
        child++;
      }
      if (keys[child] <= key) {
        break;
      }
      keys[at] = keys[child];
      at = child;
    }
    keys[at] = key;
  }
}
