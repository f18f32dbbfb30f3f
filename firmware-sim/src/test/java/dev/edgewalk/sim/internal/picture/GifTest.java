package dev.edgewalk.sim.internal.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GifTest {
  private static final long MILLI = 1_000_000;

  @TempDir Path folder;

  @Test
  void framesKeepTheirColoursAndTheirTimeAndRepeatsAreMerged() throws IOException {
    Gif gif = new Gif(folder.resolve("a.gif"), 2, 1);
    gif.add(new int[] {0x123456, 0xFF0000}, 1000 * MILLI);
    gif.add(new int[] {0x123456, 0xFF0000}, 1035 * MILLI);
    gif.add(new int[] {0x00FF00, 0xFEDCBA}, 1075 * MILLI);
    gif.add(new int[] {0x0000FF, 0x0000FF}, 1110 * MILLI);
    List<String> frames = new ArrayList<>();
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(gif.finish(1500 * MILLI).toFile())) {
      reader.setInput(in);
      for (int i = 0; i < reader.getNumImages(true); i++) {
        int[] rgb = reader.read(i).getRGB(0, 0, 2, 1, null, 0, 2);
        Arrays.setAll(rgb, at -> rgb[at] & 0xFFFFFF);
        var tree =
            (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
        var control =
            (IIOMetadataNode) tree.getElementsByTagName("GraphicControlExtension").item(0);
        frames.add("%06X %06X %s".formatted(rgb[0], rgb[1], control.getAttribute("delayTime")));
      }
    }
    // In hundredths of a second, with the 5 ms that the first frame lost given to the second.
    assertThat(frames).containsExactly("123456 FF0000 7", "00FF00 FEDCBA 4", "0000FF 0000FF 39");
    // The extension that makes it loop.
    assertThat(folder.resolve("a.gif")).content(ISO_8859_1).containsOnlyOnce("NETSCAPE2.0");
  }

  @Test
  void aRecordingWithNoFrameLeavesNoFile() {
    Gif gif = new Gif(folder.resolve("a.gif"), 2, 1);
    assertThatThrownBy(() -> gif.finish(0)).hasMessageContaining("has no frame");
    assertThat(folder).isEmptyDirectory();
  }
}
