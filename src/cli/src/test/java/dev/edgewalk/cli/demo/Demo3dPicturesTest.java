package dev.edgewalk.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.cli.Shot;
import dev.edgewalk.testkit.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Demo3dPicturesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"torus", "flight"})
  void theManualsPictureIsCurrent(String demo) throws IOException {
    String picture = "docs/images/" + demo + ".png";
    short[] drawn = Shot.take(folder, "demo", demo, "--frames", 1).glass().pixels();
    assertThat(Arrays.equals(Shot.read(Needs.ROOT.resolve(picture)).pixels(), drawn))
        .as("./edgewalk demo %s --on headless --frames 1 --png %s", demo, picture)
        .isTrue();
  }
}
