package dev.edgewalk.cli.text;

import dev.edgewalk.cli.run.DisplayFlags;
import dev.edgewalk.cli.scene.Scene;
import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.cli.style.ColorConverter;
import dev.edgewalk.cli.style.Fonts;
import dev.edgewalk.formats.font.Typeface;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.text.Align;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows a text, or follows standard input. */
@Command(
    name = "text",
    description = "Show a text, or the lines of standard input as they come.",
    footer = {
      "%nExamples:",
      "  edgewalk text \"Back at 14:30\" --color gold",
      "  vmstat 1 | edgewalk text -",
      "  edgewalk text --font 6x10.bdf -- \"-5 degrees\""
    })
public final class TextCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "TEXT",
      description = "The text, or - for standard input.")
  private List<String> words;

  @Option(names = "--font", paramLabel = "FILE", description = "A TTF, OTF or BDF font.")
  private @Nullable Path font;

  @Option(
      names = "--size",
      paramLabel = "PIXELS",
      description = "The font's size. Default: as large as fits.")
  private @Nullable Integer size;

  @Option(
      names = "--align",
      paramLabel = "SIDE",
      description = "left, center or right. Default: center, and left for standard input.")
  private @Nullable Align align;

  @Option(
      names = "--color",
      paramLabel = "COLOR",
      converter = ColorConverter.class,
      description = "A name or RRGGBB. Default: white.")
  private int color = Rgb565.WHITE;

  @Option(
      names = "--background",
      paramLabel = "COLOR",
      converter = ColorConverter.class,
      description = "Default: black.")
  private int background = Rgb565.BLACK;

  @Mixin private DisplayFlags display;

  private final LineFeed feed = new LineFeed(System.in);
  private @Nullable Lettering lettering;

  @Override
  public Integer call() {
    if (size != null && (size < 1 || size > Typeface.MAX_SIZE)) {
      throw new ParameterException(
          spec.commandLine(), "--size must be from 1 to " + Typeface.MAX_SIZE + ", not " + size);
    }
    return display.play(this::scene);
  }

  private Scene scene(Stage stage) {
    boolean follows = words.equals(List.of("-"));
    if (lettering == null) {
      Fonts fonts = new Fonts(display::warn);
      Typeface face = font != null ? fonts.read(font) : follows ? fonts.mono() : fonts.sans();
      Align side = align != null ? align : follows ? Align.LEFT : Align.CENTER;
      lettering = new Lettering(fonts, face, side, color, background, display::warn);
    }
    int pixels = size == null ? 0 : size;
    if (follows) {
      return new ConsoleScene(
          stage, feed, lettering, pixels, display.frames().orElse(Long.MAX_VALUE));
    }
    String text = Lettering.clean(String.join(" ", RawArguments.repair(words)));
    return new MessageScene(stage, text, lettering, pixels, display::warn);
  }
}
