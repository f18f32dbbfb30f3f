package dev.edgewalk.sim.display;

import dev.edgewalk.board.Display;
import dev.edgewalk.board.DisplayOptions;
import dev.edgewalk.board.FrameLoop;
import dev.edgewalk.board.profile.Board;
import java.nio.file.Path;

/** Programs as users write them, for {@link ProgramTest} to run. */
final class Program {
  private Program() {}

  public static void main(String[] args) {
    if (args[0].equals("loop")) {
      try (Display display = Display.open()) {
        FrameLoop loop = new FrameLoop(display, 1);
        while (loop.next()) {
          display.canvas().clear(0xF800);
          display.present();
        }
      }
      return;
    }
    // Draws for ever, as on an LCD, and never closes.
    Board board = Board.named("st7735");
    DisplayOptions options =
        DisplayOptions.defaults().withPng(Path.of("last.png")).withRecord(Path.of("wire.trace"));
    Display display = Display.open(board, new FaultyBus(board, 4096), options);
    for (int frame = 0; ; frame++) {
      display.canvas().fillRect(0, 0, 40, 40, frame & 0xFFFF);
      display.present();
      if (frame == 3) {
        System.out.println("drawing");
      }
    }
  }
}
