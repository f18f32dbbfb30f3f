package dev.edgewalk.cli.demo.dashboard;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A text file of /proc or /sys that stays open and is read again and again without allocating. One
 * that is missing or fails reads as empty.
 */
final class KernelFile implements AutoCloseable {
  private final @Nullable RandomAccessFile file;
  private final byte[] text;
  private int length;
  private int at;

  /** Takes how many of the file's first bytes matter. */
  KernelFile(Path path, int capacity) {
    file = open(path);
    text = new byte[capacity];
  }

  /** Reads the file afresh and moves to its start. */
  KernelFile reload() {
    length = 0;
    at = 0;
    try {
      if (file != null) {
        file.seek(0);
        int count;
        while ((count = file.read(text, length, text.length - length)) > 0) {
          length += count;
        }
      }
    } catch (IOException sensorNotReady) {
      length = 0;
    }
    return this;
  }

  /** Moves past the next place that has an ASCII word; false, and to the end, if there is none. */
  boolean skipPast(String word) {
    for (; at < length; at++) {
      if (has(word, at)) {
        at += word.length();
        return true;
      }
    }
    return false;
  }

  /** Whether the text just passed ends in a word. */
  boolean isAfter(String word) {
    return has(word, at - word.length());
  }

  /** The next whole number, or {@link Metric#UNKNOWN} if none is left. */
  long nextNumber() {
    while (at < length && !atDigit()) {
      at++;
    }
    if (at == length) {
      return Metric.UNKNOWN;
    }
    boolean negative = isAfter("-");
    long value = 0;
    while (at < length && atDigit()) {
      value = value * 10 + text[at++] - '0';
    }
    return negative ? -value : value;
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException nothingWasWritten) {
      // So nothing is lost.
    }
  }

  private boolean atDigit() {
    return text[at] >= '0' && text[at] <= '9';
  }

  private boolean has(String word, int start) {
    boolean matches = start >= 0 && start + word.length() <= length;
    for (int i = 0; matches && i < word.length(); i++) {
      matches = text[start + i] == word.charAt(i);
    }
    return matches;
  }

  private static @Nullable RandomAccessFile open(Path path) {
    try {
      return new RandomAccessFile(path.toFile(), "r");
    } catch (IOException absent) {
      return null;
    }
  }
}
