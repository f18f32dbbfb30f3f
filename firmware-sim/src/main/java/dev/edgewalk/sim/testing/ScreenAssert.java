package dev.edgewalk.sim.testing;

import dev.edgewalk.raster.Framebuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Compares a frame with a PNG or with ASCII art. A mismatch throws {@link AssertionError}, which
 * every test framework reports, and writes a picture of the expected frame, the actual one and the
 * difference.
 *
 * <pre>{@code
 * ScreenAssert.that(framebuffer).matches(Path.of("src/test/screens/menu.png"));
 * }</pre>
 *
 * <p>With the system property {@code edgewalk.screens.update=true}, a PNG that is missing or
 * differs is written from the frame instead. Instances are immutable.
 */
public final class ScreenAssert {
  private static final String UPDATE_PROPERTY = "edgewalk.screens.update";

  private final Screen actual;
  private final Map<Character, Integer> legend;
  private final Path differenceFolder;

  private ScreenAssert(Screen actual, Map<Character, Integer> legend, Path differenceFolder) {
    this.actual = actual;
    this.legend = legend;
    this.differenceFolder = differenceFolder;
  }

  /** Starts a check of what a framebuffer holds now. */
  public static ScreenAssert that(Framebuffer frame) {
    return new ScreenAssert(
        Screen.of(frame), AsciiArt.USUAL_LEGEND, Path.of("target", "screen-differences"));
  }

  /**
   * Checks only this rectangle of the frame.
   *
   * @throws IllegalArgumentException if it is empty or does not lie inside the frame
   */
  public ScreenAssert region(int x, int y, int width, int height) {
    return new ScreenAssert(actual.crop(x, y, width, height), legend, differenceFolder);
  }

  /**
   * Lets a character of ASCII art stand for an RGB565 colour. At first {@code .} is black, {@code
   * #} white, and {@code R G B Y C M} are the full primaries and their mixtures.
   *
   * @throws IllegalArgumentException for white space, or for {@code ?}, which matches any colour
   */
  public ScreenAssert where(char symbol, int color) {
    if (Character.isWhitespace(symbol) || symbol == AsciiArt.ANY) {
      throw new IllegalArgumentException("'" + symbol + "' cannot stand for a colour");
    }
    Map<Character, Integer> extended = new HashMap<>(legend);
    extended.put(symbol, color & 0xFFFF);
    return new ScreenAssert(actual, Map.copyOf(extended), differenceFolder);
  }

  /** Puts pictures of differences in this folder, not in {@code target/screen-differences}. */
  public ScreenAssert differencesIn(Path folder) {
    return new ScreenAssert(actual, legend, folder);
  }

  /**
   * Checks that the frame equals a PNG in the top 5, 6 and 5 bits of every pixel. Transparent
   * pixels of the PNG match any colour, which hides a clock or a counter from the check.
   *
   * @throws dev.edgewalk.FileException if the file is there but cannot be read
   */
  public void matches(Path png) {
    boolean update = Boolean.getBoolean(UPDATE_PROPERTY);
    String name = String.valueOf(png.getFileName()).replaceFirst("(?i)\\.png$", "");
    if (!Files.exists(png)) {
      Path saved = update ? png : differenceFolder.resolve(name + ".actual.png");
      actual.save(saved);
      if (!update) {
        throw new AssertionError(
            "%s does not exist. The frame is in %s; if it is right, run again with -D%s=true"
                .formatted(png, saved, UPDATE_PROPERTY));
      }
      return;
    }
    Screen expected = Screen.read(png);
    Difference difference = new Difference(expected, actual);
    if (difference.exists() && update) {
      actual.withGapsOf(expected).save(png);
    } else if (difference.exists()) {
      throw new AssertionError("The frame differs from " + png + ": " + report(difference, name));
    }
  }

  /**
   * Checks that the frame equals ASCII art with a line for each row and a character for each pixel.
   * Blank lines and white space round a line are ignored, and {@code ?} matches any colour.
   *
   * @throws IllegalArgumentException if rows differ in length or a character stands for no colour
   */
  public void matchesArt(String art) {
    Screen expected = AsciiArt.parse(art, legend);
    Difference difference = new Difference(expected, actual);
    if (difference.exists()) {
      throw new AssertionError(
          "The frame differs from the art: "
              + report(difference, "art-" + Integer.toHexString(art.hashCode()))
              + "\n"
              + AsciiArt.sideBySide(expected, actual, legend));
    }
  }

  private String report(Difference difference, String name) {
    Path picture = differenceFolder.resolve(name + ".difference.png");
    difference.picture().save(picture);
    return difference.summary() + "\nExpected, actual and difference: " + picture;
  }
}
