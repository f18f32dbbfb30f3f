package dev.edgewalk.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One run of the command, and what it printed. */
public record Cli(int status, String out, String err) {
  /** Runs the command in this JVM. Arguments may be paths or numbers. */
  public static Cli run(Object... arguments) {
    String[] args = words(arguments).toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.commandLine(args)
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(args);
    return new Cli(status, out.toString(), err.toString());
  }

  /** The command as a process of its own, with no screen and no board named. */
  public static ProcessBuilder process(List<String> jvmOptions, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(words(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .keySet()
        .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "EDGEWALK_BOARD"));
    return builder;
  }

  private static List<String> words(Object... arguments) {
    return Arrays.stream(arguments).map(Object::toString).toList();
  }
}
