package dev.edgewalk.sim.pi;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.spi.SpiProvider;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalInputProvider;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalOutputProvider;
import dev.edgewalk.board.Display;
import dev.edgewalk.board.bus.Bus;
import dev.edgewalk.board.bus.BusException;
import dev.edgewalk.board.pi.Pi4jBus;
import dev.edgewalk.board.pi.SpidevProvider;
import dev.edgewalk.board.profile.Board;
import dev.edgewalk.testkit.Allocations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What a user's program does on a Pi. It runs in the stand-ins' folder, and may set their files.
 */
public final class PiProgram {
  static final int LAST_FRAME = 3;

  private final Board board;

  private PiProgram(Board board) {
    this.board = board;
  }

  public static void main(String[] args) throws IOException {
    PiProgram program = new PiProgram(Board.named(args[1]));
    switch (args[0]) {
      case "draw" -> program.draw(Display.open(args[1]));
      case "open" -> program.tryToOpen();
      case "endless" -> program.drawUntilStopped();
      case "obstacles" -> program.meetObstacles();
      case "rivals" -> program.meetRivals();
      case "own-context" -> program.useOwnContext();
      case "allocations" -> program.countAllocations();
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  private void draw(Display display) {
    try (display) {
      for (int frame = 0; frame <= LAST_FRAME; frame++) {
        try {
          Panel.draw(display.canvas(), frame);
          display.present();
          display.flush();
        } catch (BusException e) {
          System.out.println(e.getMessage());
        }
      }
      for (int i = 0; i < board.buttonNames().size(); i++) {
        if (display.bus().isButtonDown(i)) {
          System.out.println("pressed " + board.buttonNames().get(i));
        }
      }
    }
  }

  /** Never asks whether the display is open, and never closes it. */
  @SuppressWarnings("InfiniteLoopStatement")
  private void drawUntilStopped() {
    Display display = Display.open(board.name());
    display.buttons();
    for (int frame = 0; ; frame++) {
      Panel.draw(display.canvas(), frame % 2);
      display.present();
      if (frame == 2) {
        System.out.println("running");
      }
    }
  }

  private void meetObstacles() throws IOException {
    tryWith("open-errno", 2, 13);
    tryWith("failing-ioctl", 1, 2, 3);
    tryWith("chip-errno", 13);
    tryWith("busy-pin", 25, 27, 24, 21, 13);
    tryToOpen();
  }

  /** One rival wants the same chip select at a lower clock, and the other one of the pins. */
  private void meetRivals() {
    try (Bus first = Pi4jBus.open(board)) {
      new PiProgram(Board.named("st7735")).tryToOpen();
      first.command(0x13);
      new PiProgram(Board.named("display-hat-mini")).tryToOpen();
    }
    tryToOpen();
  }

  private void tryWith(String setting, int... values) throws IOException {
    for (int value : values) {
      Files.writeString(Path.of(setting), Integer.toString(value));
      tryToOpen();
    }
    Files.delete(Path.of(setting));
  }

  private void tryToOpen() {
    try {
      Pi4jBus.open(board).close();
      System.out.println("opened");
    } catch (BusException e) {
      System.out.println(e.getMessage().replace('\n', ' '));
    }
  }

  /** With Pi4J's own gpiod providers, and a pin of the program's that must outlive each display. */
  private void useOwnContext() {
    SpiProvider spi = SpidevProvider.newInstance();
    Context context =
        Pi4J.newContextBuilder()
            .add(
                spi,
                GpioDDigitalOutputProvider.newInstance(),
                GpioDDigitalInputProvider.newInstance())
            .build();
    DigitalOutput led = context.create(DigitalOutput.newConfigBuilder(context).address(17).build());
    Pi4jBus.open(board, context).close();
    tryToOpen();
    draw(Display.open(board, Pi4jBus.open(board, context)));
    led.high();
    context.shutdown();
  }

  private void countAllocations() {
    byte[] bytes = new byte[300];
    try (Bus bus = Pi4jBus.open(board)) {
      System.out.println(
          Allocations.steadyState(
              20,
              frame -> {
                bus.command(0x2C);
                bus.data(bytes, 0, bytes.length);
                bus.isButtonDown(0);
              }));
    }
  }
}
