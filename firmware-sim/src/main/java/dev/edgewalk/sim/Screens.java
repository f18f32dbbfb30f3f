package dev.edgewalk.sim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out whether a window can be opened, without starting AWT where the answer is plain. */
final class Screens {
  private static final String HEADLESS = "java.awt.headless";

  private Screens() {}

  static boolean exist() {
    if (Boolean.getBoolean(HEADLESS) || ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
      return false;
    }
    if (System.getProperty("os.name").equals("Linux")) {
      String display = System.getenv("DISPLAY");
      if (display == null || display.isBlank()) {
        return false;
      }
      Path toolkit = Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so");
      if (!Files.exists(toolkit) || isDeadLocalServer(display)) {
        // AWT would try the server for pictures and fonts too, and stay broken once that failed.
        System.setProperty(HEADLESS, "true");
        return false;
      }
    }
    return Awt.findsScreen();
  }

  private static boolean isDeadLocalServer(String display) {
    Matcher local = Pattern.compile("(?:unix)?:(\\d+)(\\.\\d+)?").matcher(display);
    if (!local.matches()) {
      return false;
    }
    String socket = "/tmp/.X11-unix/X" + local.group(1);
    try {
      // In a container the server may be there under an abstract name alone.
      return !Files.exists(Path.of(socket))
          && !Files.readString(Path.of("/proc/net/unix"), ISO_8859_1).contains("@" + socket + "\n");
    } catch (IOException e) {
      return true;
    }
  }

  /** Apart, so that a runtime without java.desktop never loads it. */
  private static final class Awt {
    static boolean findsScreen() {
      try {
        return GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
      } catch (AWTError | HeadlessException | LinkageError e) {
        return false;
      }
    }
  }
}
