package dev.edgewalk.cli.doctor;

import dev.edgewalk.board.pi.internal.PiSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Whether Java will do. The one that runs this is new enough, or it could not; but it may be slow,
 * and the system's, which services and sudo use, may be another.
 */
final class JavaCheck {
  private static final int OLDEST = 17;
  private static final String SYSTEM_JAVA = "/usr/bin/java";
  private static final String CHOOSE = "sudo update-alternatives --config java";

  /** Java 8 calls itself 1.8. */
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d{1,4})");

  private JavaCheck() {}

  static Finding of(PiSystem system, int version, String virtualMachine) {
    int systemVersion = systemVersion(system).orElse(version);
    if (systemVersion < OLDEST) {
      return Finding.problem(
          "this is Java %d, but %s is Java %d, and %d or later is needed"
              .formatted(version, SYSTEM_JAVA, systemVersion, OLDEST),
          "sudo apt install default-jre-headless",
          CHOOSE);
    }
    if (virtualMachine.contains("Zero")) {
      return Finding.note(
          "Java " + version + " runs on the Zero VM, which only interprets and draws slowly",
          "sudo apt install default-jre-headless",
          CHOOSE);
    }
    return Finding.ok("Java " + version + " (" + OLDEST + " or later is needed)");
  }

  /** From the file "release" beside the folder bin that the link leads to. */
  private static Optional<Integer> systemVersion(PiSystem system) {
    Path release;
    try {
      release = system.path(SYSTEM_JAVA).toRealPath().resolveSibling("../release");
    } catch (IOException noSystemJava) {
      return Optional.empty();
    }
    Matcher version = VERSION.matcher(PiSystem.local().text(release.toString()));
    return version.find() ? Optional.of(Integer.valueOf(version.group(1))) : Optional.empty();
  }
}
