package dev.edgewalk.cli.show;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Tells when a file has been saved. It polls, which also sees editors that save by renaming, links
 * that are pointed elsewhere, and network folders.
 */
final class FileWatcher implements AutoCloseable {
  private static final int POLL_MILLIS = 100;
  private static final String ABSENT = "";

  private final List<Path> files;
  private final List<String> reported = new ArrayList<>();
  private final List<String> seen = new ArrayList<>();
  private volatile boolean closed;

  /** Notes how the files are now. Make it before reading them, so that no save is missed. */
  FileWatcher(List<Path> files) {
    this.files = files;
    for (Path file : files) {
      reported.add(stamp(file));
    }
    seen.addAll(reported);
  }

  /** Calls {@code saved} with a file's index, on a thread of its own, until closed. */
  void start(IntConsumer saved) {
    Thread thread = new Thread(() -> run(saved), "edgewalk-watch");
    thread.setDaemon(true);
    thread.start();
  }

  /** A change counts once it has stood still for a round, so that a save can finish. */
  void poll(IntConsumer saved) {
    for (int i = 0; i < files.size(); i++) {
      String now = stamp(files.get(i));
      boolean settled = now.equals(seen.set(i, now));
      if (settled && !now.equals(ABSENT) && !now.equals(reported.set(i, now))) {
        saved.accept(i);
      }
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  private void run(IntConsumer saved) {
    try {
      while (!closed) {
        poll(saved);
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.lastModifiedTime() + " " + now.size() + " " + now.fileKey();
    } catch (IOException betweenDeleteAndCreate) {
      return ABSENT;
    }
  }
}
