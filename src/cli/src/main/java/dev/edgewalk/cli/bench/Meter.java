package dev.edgewalk.cli.bench;

import com.sun.management.ThreadMXBean;
import dev.edgewalk.EdgewalkException;
import dev.edgewalk.board.Display;
import dev.edgewalk.board.DisplayOptions;
import dev.edgewalk.board.FrameLog;
import dev.edgewalk.board.Target;
import dev.edgewalk.cli.run.Playback;
import dev.edgewalk.cli.scene.Scene;
import dev.edgewalk.cli.scene.Stage;
import java.lang.management.ManagementFactory;

/** Runs workloads on a display as fast as they go, and records each frame. */
final class Meter {
  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final Display display;
  private final Stage stage;

  Meter(Display display) {
    this.display = display;
    Stage real = Playback.stageOf(display);
    // Virtual time and seeded figures, so that every machine measures the same frames.
    stage = new Stage(real.width(), real.height(), real.round(), true);
  }

  /** Lets the JIT compile the workload, on a display of its own that nobody sees. */
  void warmUp(Workload workload, long millis) {
    DisplayOptions options =
        DisplayOptions.defaults()
            .withTarget(Target.HEADLESS)
            .withRotation(stage.width() == display.board().width() ? 0 : 90);
    long deadline = System.nanoTime() + millis * 1_000_000;
    try (Display unseen = Display.open(display.board(), options);
        Scene scene = workload.scene().apply(stage)) {
      for (long time = 0; System.nanoTime() - deadline < 0; time = scene.nextFrameMillis(time)) {
        scene.draw(unseen.canvas(), time);
        unseen.present();
      }
    }
  }

  /** Measures frames, after one that replaces what the panel held. */
  Result measure(Workload workload, int frames) {
    long[] primitives = new long[frames];
    long[] allocated = new long[frames];
    try (Scene scene = workload.scene().apply(stage)) {
      display.canvas().clear(0);
      scene.draw(display.canvas(), 0);
      display.present();
      display.flush();
      FrameLog log = new FrameLog(display, frames);
      long start = System.nanoTime();
      long time = 0;
      for (int frame = 0; frame < frames; frame++) {
        if (!display.isOpen()) {
          throw new EdgewalkException("stopped before the last frame, so nothing is reported");
        }
        time = scene.nextFrameMillis(time);
        long before = threads.getCurrentThreadAllocatedBytes();
        display.beginFrame();
        scene.draw(display.canvas(), time);
        display.present();
        log.record();
        allocated[frame] = threads.getCurrentThreadAllocatedBytes() - before;
        primitives[frame] = scene.primitives();
      }
      display.flush();
      log.record();
      return new Result(workload.name(), log, primitives, allocated, System.nanoTime() - start);
    }
  }
}
