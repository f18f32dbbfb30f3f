package dev.edgewalk.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.edgewalk.EdgewalkException;
import dev.edgewalk.board.Display;
import dev.edgewalk.board.bus.Bus;
import dev.edgewalk.board.profile.Board;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.formats.font.FontReader;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.sim.emulator.Emulator;
import dev.edgewalk.sim.emulator.Glass;
import dev.edgewalk.sim.internal.link.Device;
import dev.edgewalk.sim.internal.trace.TraceReader;
import dev.edgewalk.text.Align;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** One method for each parser. What a parser accepts is then used, which must not fail either. */
public final class Targets {
  private static final String TARGET = System.getProperty("fuzz.target");
  private static final Path FILES = Path.of(System.getProperty("fuzz.files"));
  private static final Glass DEFAULT_GLASS = Device.of(Board.named("waveshare-1.44")).glass();
  private static final Canvas CANVAS = new Canvas(new Framebuffer(64, 48));
  private static final Pattern OUTLINE_FONT = Pattern.compile("\0\1\0\0|OTTO|true|ttcf");
  private static final int MAX_MESSAGE = 1000;

  private Targets() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    switch (TARGET) {
      case "bdf" -> bdf(input);
      case "profile" -> profile(input);
      case "trace" -> trace(input);
      default -> throw new IllegalArgumentException("no target " + TARGET);
    }
  }

  private static void bdf(byte[] input) {
    // Other kinds of font go to the JDK's parser, not to ours.
    if (!OUTLINE_FONT.matcher(new String(input, ISO_8859_1)).lookingAt()) {
      refusesOrWorks(
          () -> {
            CANVAS.setFont(FontReader.read(input, "input.bdf", Targets::check).font(12));
            CANVAS.drawTextWrapped("AB gä한 \0", 2, 10, 60, Align.CENTER, 0xFFFF);
          });
    }
  }

  private static void profile(byte[] input) throws IOException {
    Path file = save("input.board", input);
    refusesOrWorks(
        () -> {
          Board board = Board.load(file);
          Device.of(board);
          try (Display display = Display.open(board, new Nowhere())) {
            display.present();
          }
        });
  }

  private static void trace(byte[] input) throws IOException {
    Path file = save("input.trace", input);
    refusesOrWorks(
        () -> {
          try (TraceReader reader = TraceReader.open(file)) {
            Glass glass = reader.glass().orElse(DEFAULT_GLASS);
            Emulator emulator = new Emulator(glass, Targets::check);
            while (reader.feedFrame(emulator)) {}
            emulator.render(new int[glass.width() * glass.height()]);
            emulator.diagnose().forEach(Targets::check);
          }
        });
  }

  private static Path save(String name, byte[] content) throws IOException {
    return Files.write(FILES.resolve(name), content);
  }

  private static void refusesOrWorks(Runnable read) {
    try {
      read.run();
    } catch (EdgewalkException refusal) {
      check(refusal.getMessage());
    }
  }

  /** A message is one or two short lines, and passes no control character on to a terminal. */
  private static void check(String message) {
    if (message.length() > MAX_MESSAGE
        || message.lines().count() > 2
        || message.chars().anyMatch(c -> c != '\n' && Character.isISOControl(c))) {
      throw new AssertionError("unfit message: " + message);
    }
  }

  private static final class Nowhere implements Bus {
    @Override
    public void command(int opcode) {}

    @Override
    public void data(byte[] bytes, int offset, int length) {}

    @Override
    public void delay(int millis) {}

    @Override
    public void reset() {}

    @Override
    public void close() {}
  }
}
