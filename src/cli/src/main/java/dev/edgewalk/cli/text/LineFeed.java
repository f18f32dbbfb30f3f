package dev.edgewalk.cli.text;

import dev.edgewalk.EdgewalkException;
import dev.edgewalk.FileException;
import dev.edgewalk.internal.io.TextLines;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The newest lines of a stream. However long it runs, only a few screenfuls are kept. */
final class LineFeed {
  private static final String NAME = "standard input";
  private static final int MAX_LINES = 128;
  private static final int MAX_CHARS = 4096;
  // A form feed, and what clear(1) sends.
  private static final List<String> CLEARS = List.of("\f", "\033[2J", "\033[H", "\033c");

  private final InputStream in;
  private final Deque<String> lines = new ArrayDeque<>();
  private @Nullable TextLines reader;
  private @Nullable String ahead;
  private boolean following;
  private volatile @Nullable EdgewalkException failure;
  private volatile boolean ended;
  private long count;

  LineFeed(InputStream in) {
    this.in = in;
  }

  /** Takes lines as they come, on a thread of its own, so that a slow screen skips ahead. */
  void follow() {
    if (following) {
      return;
    }
    following = true;
    Thread thread = new Thread(this::takeAll, "edgewalk-input");
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits until it is known whether another line comes. */
  boolean awaitLine() {
    if (reader == null) {
      reader = new TextLines(in, NAME, Long.MAX_VALUE);
    }
    if (ahead == null && !ended) {
      ahead = reader.next();
      ended = ahead == null;
    }
    return !ended;
  }

  /** Waits for a line and takes it; false at the end of the input. */
  boolean takeLine() {
    if (!awaitLine() || ahead == null) {
      return false;
    }
    add(ahead);
    ahead = null;
    return true;
  }

  /** Whether the last line has been taken. A failure to read is thrown here. */
  boolean hasEnded() {
    EdgewalkException problem = failure;
    if (problem != null) {
      throw problem;
    }
    return ended;
  }

  /** How many lines were ever taken. */
  synchronized long count() {
    return count;
  }

  synchronized List<String> lines() {
    return List.copyOf(lines);
  }

  private void takeAll() {
    try {
      boolean more = true;
      while (more) {
        more = takeLine();
      }
    } catch (EdgewalkException e) {
      failure = e;
    } catch (OutOfMemoryError e) {
      failure = new FileException(NAME, "a line is too long for Java's memory", e);
    }
  }

  private synchronized void add(String line) {
    int start = -1;
    for (String clear : CLEARS) {
      start = Math.max(start, line.lastIndexOf(clear));
    }
    if (start >= 0) {
      lines.clear();
    } else if (lines.size() == MAX_LINES) {
      lines.removeFirst();
    }
    start = Math.max(0, start);
    String kept = line.substring(start, Math.min(line.length(), start + MAX_CHARS));
    lines.addLast(Lettering.clean(kept).stripTrailing());
    count++;
  }
}
