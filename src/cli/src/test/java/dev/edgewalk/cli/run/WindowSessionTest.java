package dev.edgewalk.cli.run;

import static dev.edgewalk.testkit.VirtualScreen.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.board.profile.Board;
import dev.edgewalk.cli.Cli;
import dev.edgewalk.cli.demo.Demo;
import dev.edgewalk.testkit.VirtualScreen;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowSessionTest {
  @TempDir Path folder;

  @Test
  void theUserSwitchesDemoAndBoardAndClosesTheWindowDuringAPause() throws Exception {
    String first = Board.names().get(0);
    Board second = Board.named(Board.names().get(1));
    String afterTorus = Demo.names().get((Demo.names().indexOf("torus") + 1) % Demo.names().size());
    Path log = folder.resolve("output");
    try (VirtualScreen screen = VirtualScreen.open()) {
      ProcessBuilder command =
          Cli.process(List.of("-XX:TieredStopAtLevel=1"), "demo", afterTorus, "--board", first);
      command.environment().put("DISPLAY", System.getenv("DISPLAY"));
      Process demo =
          command
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      try {
        screen.awaitFocus("Edgewalk - " + Board.named(first).description());
        // The lists are offered before the first frame.
        eventually(
            () -> assertThat(Arrays.stream(glass(screen, first)).distinct()).hasSizeGreaterThan(1));
        // A scene that begins during a pause stays at its first frame.
        screen.xdotool("key", "space", "Prior");
        awaitTorus(screen, first);
        screen.xdotool("key", "bracketright");
        screen.awaitFocus("Edgewalk - " + second.description());
        awaitTorus(screen, second.name());

        screen.xdotool("key", "alt+F4");
        assertThat(demo.waitFor(30, TimeUnit.SECONDS)).isTrue();
      } finally {
        demo.destroyForcibly();
      }
      assertThat(demo.exitValue()).isZero();
    }
    assertThat(Files.readString(log)).doesNotContain("Exception", "edgewalk:");
  }

  private void awaitTorus(VirtualScreen screen, String board) throws Exception {
    Path png = folder.resolve("expected.png");
    Cli.run("demo", "torus", "--board", board, "--on=headless", "--frames=1", "--png", png);
    int[] expected = pixels(png);
    eventually(() -> assertThat(Arrays.mismatch(glass(screen, board), expected)).isEqualTo(-1));
  }

  private int[] glass(VirtualScreen screen, String board) throws Exception {
    Path png = folder.resolve("edgewalk-" + board + "-1.png");
    Files.deleteIfExists(png);
    screen.xdotool("key", "s");
    eventually(() -> assertThat(png).exists());
    return pixels(png);
  }

  private static int[] pixels(Path png) throws IOException {
    BufferedImage image = ImageIO.read(png.toFile());
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
