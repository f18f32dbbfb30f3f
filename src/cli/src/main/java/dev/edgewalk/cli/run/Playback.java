package dev.edgewalk.cli.run;

import dev.edgewalk.board.Button;
import dev.edgewalk.board.Display;
import dev.edgewalk.board.FrameLoop;
import dev.edgewalk.board.Target;
import dev.edgewalk.cli.scene.Scene;
import dev.edgewalk.cli.scene.Stage;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;

/** Plays one scene on an LCD in real time, or headless in virtual time. */
public final class Playback {
  static final int FRAMES_PER_SECOND = 60;

  private Playback() {}

  /** The stage that a display offers. */
  public static Stage stageOf(Display display) {
    return new Stage(
        display.width(),
        display.height(),
        display.board().round(),
        display.target() == Target.HEADLESS);
  }

  static void run(Display display, Function<Stage, Scene> content, OptionalLong frames) {
    Stage stage = stageOf(display);
    try (Scene scene = content.apply(stage)) {
      if (stage.headless()) {
        runVirtual(display, scene, frames.orElse(scene.headlessFrames()));
      } else {
        runReal(display, scene, frames.orElse(Long.MAX_VALUE));
      }
    }
  }

  /** Tells the scene of pressed buttons, then draws and presents one frame. */
  static void showFrame(Display display, Scene scene, long millis) {
    List<Button> buttons = display.buttons();
    for (int i = 0; i < buttons.size(); i++) {
      if (buttons.get(i).wasPressed()) {
        scene.button(i);
      }
    }
    scene.draw(display.canvas(), millis);
    display.present();
  }

  private static void runVirtual(Display display, Scene scene, long frames) {
    long millis = 0;
    for (long frame = 0; frame < frames && display.isOpen(); frame++) {
      millis = frame == 0 ? 0 : scene.nextFrameMillis(millis);
      scene.draw(display.canvas(), millis);
      display.present();
      if (scene.isOver(millis)) {
        return;
      }
    }
  }

  private static void runReal(Display display, Scene scene, long frames) {
    FrameLoop loop = new FrameLoop(display, FRAMES_PER_SECOND);
    for (long frame = 0; frame < frames && loop.next(); frame++) {
      showFrame(display, scene, loop.millis());
      if (scene.isOver(loop.millis())) {
        return;
      }
    }
  }
}
