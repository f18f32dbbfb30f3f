package dev.edgewalk.sim.window;

import static dev.edgewalk.testkit.VirtualScreen.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.board.Display;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.testkit.VirtualScreen;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's program in a JVM of its own, which gets its window from {@code Display.open}. */
class OwnProgramTest {
  @TempDir Path folder;
  @TempDir Path logs;

  /** Shows red, never asks whether the window is still there, and never closes its display. */
  public static void main(String[] args) throws InterruptedException {
    Display display = Display.open("pirate-audio");
    display.canvas().clear(Rgb565.RED);
    while (true) {
      display.present();
      Thread.sleep(30);
    }
  }

  @Test
  void closingEndsItQuietlyWithItsPicturesSavedAndNothingOverwritten() throws Exception {
    Path older = Files.writeString(folder.resolve("edgewalk-pirate-audio-1.png"), "older");
    Path log = logs.resolve("output");
    try (VirtualScreen screen = VirtualScreen.open()) {
      Process program =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  getClass().getName())
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      try {
        screen.awaitFocus("Edgewalk - Pimoroni Pirate Audio");
        Path png = folder.resolve("edgewalk-pirate-audio-2.png");
        // The first frame may not be there yet.
        eventually(
            () -> {
              Files.deleteIfExists(png);
              screen.xdotool("key", "s");
              eventually(() -> assertThat(png).exists());
              assertRed(png);
            });
        screen.xdotool("key", "g", "key", "ctrl+q");
        assertThat(program.waitFor(30, TimeUnit.SECONDS)).isTrue();
      } finally {
        program.destroyForcibly();
      }
      assertThat(program.exitValue()).isZero();
    }
    assertThat(Files.readString(log)).doesNotContain("Exception", "WARNING");
    assertThat(older).hasContent("older");
    assertRed(folder.resolve("edgewalk-pirate-audio-1.gif"));
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).hasSize(3);
    }
  }

  private static void assertRed(Path picture) throws Exception {
    BufferedImage image = ImageIO.read(picture.toFile());
    assertThat(image.getWidth()).isEqualTo(240);
    assertThat(image.getRGB(239, 239)).isEqualTo(0xFFFF0000);
  }
}
