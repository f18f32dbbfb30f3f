package dev.edgewalk.sim.internal.window;

import dev.edgewalk.EdgewalkException;
import dev.edgewalk.sim.internal.link.Link;
import dev.edgewalk.sim.internal.picture.Gif;
import dev.edgewalk.sim.internal.picture.Png;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Saves PNGs and GIFs in the working folder on a thread of its own, and overwrites nothing. */
final class Saver {
  // Viewers slow down a GIF that is much faster.
  private static final long FRAME_NANOS = 30_000_000;
  private static final int MAX_WAITING_FRAMES = 3;
  private static final int PATIENCE_SECONDS = 8;

  private final Link link;
  // The thread ends when idle, so that it keeps the JVM alive only while it has a file to finish.
  private final ExecutorService worker =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          job -> new Thread(job, "edgewalk-save"));
  private final AtomicInteger waitingFrames = new AtomicInteger();
  private volatile String news = "";
  private boolean recording;
  private boolean changed;
  private long lastFrame;
  // Touched by the worker alone.
  private @Nullable Gif gif;

  Saver(Link link) {
    this.link = link;
  }

  /** What was saved last, or is being recorded. */
  String news() {
    return news;
  }

  synchronized boolean isRecording() {
    return recording;
  }

  void savePng(Shown shown) {
    int[] rgb = shown.picture.rgb.clone();
    submit(
        () -> {
          Path file = freeName(shown, "png");
          Png.save(rgb, shown.width, shown.height, file);
          news = "Saved " + file;
        });
  }

  synchronized void startGif(Shown shown) {
    recording = true;
    changed = true;
    lastFrame = link.gate.runningNanos() - FRAME_NANOS;
    submit(
        () -> {
          Path file = freeName(shown, "gif");
          gif = new Gif(file, shown.width, shown.height);
          news = "Recording " + file;
        });
    record(shown, true);
  }

  /** Takes the glass if a frame is due. When the encoder lags, frames are fewer but on time. */
  synchronized void record(Shown shown, boolean glassChanged) {
    changed |= glassChanged;
    long now = link.gate.runningNanos();
    if (recording
        && changed
        && now - lastFrame >= FRAME_NANOS
        && waitingFrames.get() < MAX_WAITING_FRAMES) {
      changed = false;
      lastFrame = now;
      int[] rgb = shown.picture.rgb.clone();
      waitingFrames.incrementAndGet();
      submit(
          () -> {
            waitingFrames.decrementAndGet();
            if (gif != null) {
              gif.add(rgb, now);
            }
          });
    }
  }

  synchronized void stopGif() {
    if (recording) {
      recording = false;
      long now = link.gate.runningNanos();
      submit(
          () -> {
            if (gif != null) {
              news = "Saved " + gif.finish(now);
              gif = null;
            }
          });
    }
  }

  /** Completes everything. Called from the program's thread. */
  void finish() {
    synchronized (this) {
      stopGif();
      worker.shutdown();
    }
    try {
      worker.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void submit(Runnable task) {
    if (!worker.isShutdown()) {
      worker.execute(() -> runOrReport(task));
    }
  }

  private void runOrReport(Runnable task) {
    try {
      task.run();
    } catch (EdgewalkException e) {
      link.error.set(e.getMessage());
      if (gif == null || gif.isOver()) {
        gif = null;
        news = "";
        stopGif();
      }
    }
  }

  private static Path freeName(Shown shown, String extension) {
    String board = shown.device.name().replaceAll("[^\\w.-]", "_");
    for (int number = 1; ; number++) {
      Path file = Path.of("edgewalk-" + board + "-" + number + "." + extension).toAbsolutePath();
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        return file;
      }
    }
  }
}
