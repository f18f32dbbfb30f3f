package dev.edgewalk.cli.doctor;

import dev.edgewalk.board.pi.internal.PiSystem;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What config.txt and cmdline.txt ask for. The running kernel is the judge of what is wrong; these
 * files only tell which line to change, or that a reboot is all that is missing.
 */
final class BootFiles {
  /** A line of config.txt, or of a file that it includes, under its {@code [section]}. */
  record Line(String file, int number, String section, String text) {
    String place() {
      return "line " + number + " of " + file;
    }
  }

  private static final int MAX_FILES = 16;
  private static final Pattern SPI_ON =
      Pattern.compile("dtparam=(.*,)?spi(=(on|1|true|yes))?(,.*)?");
  private static final Pattern SPI_OFF =
      Pattern.compile("dtparam=(.*,)?spi=(off|0|false|no)(,.*)?");
  private static final Pattern DISPLAY_OVERLAY =
      Pattern.compile(
          "dtoverlay=.*(tft|lcd|mipi-dbi|waveshare|display|screen|st77|ili9|gc9a|ads7846).*");

  private final PiSystem system;
  private final String folder;
  private final List<Line> lines = new ArrayList<>();
  private String section = "all";
  private int filesRead;

  BootFiles(PiSystem system) {
    this.system = system;
    boolean old =
        !Files.exists(system.path("/boot/firmware/config.txt"))
            && Files.exists(system.path("/boot/config.txt"));
    folder = old ? "/boot/" : "/boot/firmware/";
    read(config());
  }

  private void read(String file) {
    if (++filesRead > MAX_FILES) {
      return;
    }
    int number = 0;
    for (String written : system.text(file).lines().toList()) {
      number++;
      String text = written.replaceAll("#.*|\\p{C}", "").strip();
      if (text.matches("\\[.*]")) {
        section = text.substring(1, text.length() - 1).toLowerCase(Locale.ROOT);
      } else if (text.matches("include +[\\w.-]+")) {
        read(folder + text.substring("include".length()).strip());
      } else if (!section.equals("none")) {
        lines.add(new Line(file, number, section, text));
      }
    }
  }

  String config() {
    return folder + "config.txt";
  }

  String cmdline() {
    return folder + "cmdline.txt";
  }

  /** The lines that turn SPI 0 on or off; the last one wins. */
  List<Line> spiSwitches() {
    return lines.stream()
        .filter(line -> turnsSpiOn(line) || SPI_OFF.matcher(line.text()).matches())
        .toList();
  }

  static boolean turnsSpiOn(Line line) {
    return SPI_ON.matcher(line.text()).matches();
  }

  /** The overlays that may have taken a chip select, given the driver that has it, if any. */
  List<Line> suspects(int bus, String driver) {
    Pattern fewerSelects = Pattern.compile("dtoverlay=spi" + bus + "-[01]cs.*");
    return lines.stream()
        .filter(line -> line.text().startsWith("dtoverlay="))
        .filter(
            line ->
                driver.isEmpty()
                    ? fewerSelects.matcher(line.text()).matches()
                    : DISPLAY_OVERLAY.matcher(line.text()).matches()
                        || line.text().contains(driver.substring(0, Math.min(5, driver.length()))))
        .toList();
  }

  /** The bufsiz that the next boot will have, as written, or nothing. */
  String bufsiz() {
    String key = "spidev.bufsiz=";
    return Arrays.stream(system.text(cmdline()).lines().findFirst().orElse("").split("\\s+", -1))
        .filter(word -> word.matches("spidev\\.bufsiz=\\d+"))
        .map(word -> word.substring(key.length()))
        .reduce("", (earlier, later) -> later);
  }
}
