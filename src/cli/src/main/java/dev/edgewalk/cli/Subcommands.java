package dev.edgewalk.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The subcommands by name, each loaded only when it is asked for. */
final class Subcommands {
  static final List<String> NAMES =
      List.of(
          "demo", "show", "text", "clip", "replay", "bench", "boards", "doctor", "test-pattern");

  private Subcommands() {}

  static @Nullable Object create(String name) {
    String type =
        name.equals("test-pattern")
            ? "boards.TestPattern"
            : name + "." + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    try {
      return Class.forName("dev.edgewalk.cli." + type + "Command").getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
