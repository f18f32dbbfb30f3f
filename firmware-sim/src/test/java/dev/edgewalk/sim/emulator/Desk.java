package dev.edgewalk.sim.emulator;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** A tiny panel on the desk, driven by scripts such as {@code "3A 55, W10, 2C F800"}. */
final class Desk implements Emulator.Listener {
  static final String START = "11, W120, 3A 55, 29";

  final List<String> warnings = new ArrayList<>();
  final List<String> windows = new ArrayList<>();
  final Emulator emulator;

  Desk(Glass glass) {
    emulator = new Emulator(glass, this);
  }

  /** Plain glass that shows all of a small memory, awake, in 16 bits and cleared. */
  static Desk started(Chip chip, int width, int height) {
    return started(new Glass(chip, width, height, 0, 0, width, height, false, false, false, 0));
  }

  static Desk started(Glass glass) {
    String black = "000000".repeat(glass.memoryWidth() * glass.memoryHeight());
    Desk desk = new Desk(glass).send("11, W120, 29, 2C " + black);
    desk.send(glass.chip() == Chip.ILI9488 ? "3A 66" : "3A 55").windows.clear();
    return desk;
  }

  /** In a script, a word that starts with ' is pixels in 16 bits, written as in {@link #art}. */
  Desk send(String script) {
    for (String step : script.split(", ", -1)) {
      if (step.equals("R")) {
        emulator.reset();
      } else if (step.startsWith("W")) {
        emulator.elapse(Integer.parseInt(step.substring(1)));
      } else {
        String[] words = step.split(" ", -1);
        if (!words[0].equals("D")) {
          emulator.command(Integer.parseInt(words[0], 16));
        }
        for (int i = 1; i < words.length; i++) {
          byte[] bytes = HexFormat.of().parseHex(hex(words[i]));
          emulator.data(bytes, 0, bytes.length);
        }
      }
    }
    emulator.endCommand();
    return this;
  }

  int[] rgb() {
    int[] rgb = new int[emulator.glass().width() * emulator.glass().height()];
    emulator.render(rgb);
    return rgb;
  }

  /** The glass with rows parted by slashes. */
  String art() {
    StringBuilder art = new StringBuilder();
    int[] rgb = rgb();
    for (int i = 0; i < rgb.length; i++) {
      art.append(i > 0 && i % emulator.glass().uprightWidth() == 0 ? "/" : "");
      art.append(
          switch (rgb[i]) {
            case 0 -> '.';
            case 0xFFFFFF -> '#';
            case 0xFF0000 -> 'R';
            case 0x00FF00 -> 'G';
            case 0x0000FF -> 'B';
            case 0x00FFFF -> 'C';
            default -> '+';
          });
    }
    return art.toString();
  }

  @Override
  public void warning(String message) {
    warnings.add(message);
  }

  @Override
  public void window(int x, int y, int width, int height) {
    windows.add(x + "," + y + " " + width + "x" + height);
  }

  private static String hex(String word) {
    return word.startsWith("'")
        ? word.substring(1)
            .replace("B", "001f")
            .replace("R", "f800")
            .replace("G", "07e0")
            .replace("#", "ffff")
            .replace(".", "0000")
        : word;
  }
}
