package dev.edgewalk.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.function.Executable;

/** An X server that no person is using, with a window manager, to send real input to. */
public final class VirtualScreen implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 30;

  private final Process windowManager;

  private VirtualScreen(Process windowManager) {
    this.windowManager = windowManager;
  }

  /** Starts a window manager unless there is one. Skips the test where there is no such screen. */
  public static VirtualScreen open() throws Exception {
    Map<String, String> environment = System.getenv();
    boolean desktop =
        environment.containsKey("XDG_CURRENT_DESKTOP")
            && !environment.getOrDefault("XAUTHORITY", "").contains("xvfb-run");
    Needs.that(
        environment.getOrDefault("DISPLAY", "").startsWith(":") && !desktop,
        "needs a screen of its own, since it moves the mouse and types; run Maven under xvfb-run");
    Needs.program("xdotool");
    Needs.program("openbox");
    Path ready = Files.createTempFile("openbox", ".starting");
    Process openbox =
        new ProcessBuilder("openbox", "--startup", "rm " + ready)
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    eventually(() -> assertEquals(false, Files.exists(ready) && openbox.isAlive()));
    Files.deleteIfExists(ready);
    return new VirtualScreen(openbox);
  }

  /** Repeats a check until it passes, or fails with its last complaint. */
  public static void eventually(Executable check) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (true) {
      try {
        check.execute();
        return;
      } catch (Throwable problem) {
        if (System.nanoTime() > deadline) {
          throw new AssertionError("after " + PATIENCE_SECONDS + " s: " + problem, problem);
        }
      }
      Thread.sleep(10);
    }
  }

  /** Runs xdotool, and gives what it printed. */
  public String xdotool(Object... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("xdotool"));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    assertEquals(0, process.waitFor(), command + ": " + output);
    return output;
  }

  /** Waits until the window that takes the keys has this title. */
  public void awaitFocus(String title) throws InterruptedException {
    eventually(() -> assertEquals(title, xdotool("getactivewindow", "getwindowname")));
    // Java drops keys until it has moved the focus on to a hidden window of this name.
    eventually(() -> assertEquals("FocusProxy", xdotool("getwindowfocus", "-f", "getwindowname")));
  }

  @Override
  public void close() {
    windowManager.destroy();
    windowManager.onExit().join();
  }
}
