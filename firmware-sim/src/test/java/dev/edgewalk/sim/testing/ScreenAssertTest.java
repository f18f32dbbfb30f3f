package dev.edgewalk.sim.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewalk.FileException;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Rgb565;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScreenAssertTest {
  private static final int GREY = Rgb565.of(100, 100, 100);

  @TempDir Path folder;
  private final Framebuffer frame = new Framebuffer(4, 2);

  ScreenAssertTest() {
    frame.pixels()[1] = (short) Rgb565.WHITE;
    frame.pixels()[6] = (short) GREY;
  }

  @Test
  void artMatchesWithOwnColoursGapsAndRegions() {
    check().where('g', GREY).matchesArt("\r\n  .#..\r\n  ..g.\r\n");
    check().matchesArt(".#..\n..?.");
    check().region(1, 0, 2, 1).matchesArt("#.");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void wrongArtShowsBothShapesAndThePlace() {
    assertThatThrownBy(() -> check().matchesArt("..#.\n...."))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("3 of 8 pixels, first at (1, 0), which is 0xFFFF, not 0x0000")
        .hasMessageEndingWith("expected  actual\n..#.      .#..\n....      ..*.\n");
    assertThatThrownBy(() -> check().matchesArt(".#.")).hasMessageContaining("it is 4x2, not 3x1");
  }

  @Test
  void mistakesInTheTestItselfAreNotMismatches() {
    assertThatThrownBy(() -> check().matchesArt("....\n..."))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("row 1");
    assertThatThrownBy(() -> check().matchesArt("...x")).hasMessageContaining("'x' at (3, 0)");
    assertThatThrownBy(() -> check().region(3, 0, 2, 1)).hasMessageContaining("does not lie");
  }

  @Test
  void aDifferenceIsDrawnInRed() throws IOException {
    Path png = folder.resolve("menu.png");
    ImageIO.write(new BufferedImage(4, 2, BufferedImage.TYPE_INT_RGB), "png", png.toFile());
    assertThatThrownBy(() -> check().matches(png)).hasMessageContaining("2 of 8 pixels");
    BufferedImage picture = ImageIO.read(folder.resolve("out/menu.difference.png").toFile());
    int zoom = picture.getHeight() / 2;
    int pitch = (picture.getWidth() - 4 * zoom) / 2;
    assertThat(picture.getRGB(zoom, 0)).isEqualTo(0xFF000000);
    assertThat(picture.getRGB(pitch + zoom, 0)).isEqualTo(0xFFFFFFFF);
    assertThat(picture.getRGB(2 * pitch + zoom, 0)).isEqualTo(0xFFFF0000);
    assertThat(picture.getRGB(2 * pitch, 0)).isEqualTo(0xFF000000);
  }

  @Test
  void aGreyPngIsReadWithoutBrightening() throws IOException {
    BufferedImage grey = new BufferedImage(4, 2, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setSample(1, 0, 0, 255);
    grey.getRaster().setSample(2, 1, 0, 100);
    ImageIO.write(grey, "png", folder.resolve("grey.png").toFile());
    check().matches(folder.resolve("grey.png"));
  }

  @Test
  void aMissingPngFailsUntilItIsUpdatedAndKeepsItsGaps() throws IOException {
    Path png = folder.resolve("screens/new.png");
    assertThatThrownBy(() -> check().matches(png)).hasMessageContaining("does not exist");
    assertThat(png).doesNotExist();
    update(png);
    check().matches(png);

    BufferedImage masked = ImageIO.read(png.toFile());
    masked.setRGB(0, 0, 0);
    ImageIO.write(masked, "png", png.toFile());
    frame.pixels()[7] = 1;
    update(png);
    frame.pixels()[0] = 1;
    check().matches(png);
  }

  @Test
  void anUnreadablePngIsNamed() throws IOException {
    Path png = Files.writeString(folder.resolve("text.png"), "not a picture");
    assertThatThrownBy(() -> check().matches(png))
        .isInstanceOf(FileException.class)
        .hasMessageContaining("text.png: is not a whole PNG");
  }

  private void update(Path png) {
    System.setProperty("edgewalk.screens.update", "true");
    try {
      check().matches(png);
    } finally {
      System.clearProperty("edgewalk.screens.update");
    }
  }

  private ScreenAssert check() {
    return ScreenAssert.that(frame).differencesIn(folder.resolve("out"));
  }
}
