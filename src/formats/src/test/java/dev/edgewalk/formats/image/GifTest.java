package dev.edgewalk.formats.image;

import static dev.edgewalk.formats.image.ImageOptions.defaults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewalk.FileException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GifTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Path gif(String disposal, int plays) throws Exception {
    Pictures.convert(
        folder,
        "-dispose None -delay 5 -page 20x16+0+0 -size 18x16 xc:red"
            + (" -dispose " + disposal + " -delay 0 -page +2+3 -size 8x8 xc:lime")
            + " -delay 30 -page +6+6 -size 9x5 xc:blue"
            + " -delay 2 -page +1+1 ( -size 12x12 pattern:gray50 -transparent black )"
            + (" -loop " + plays + " a.gif"));
    return folder.resolve("a.gif");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Undefined", "None", "Background", "Previous"})
  void composesFramesAsImageMagickDoes(String disposal) throws Exception {
    Animation animation = ImageReader.readAnimation(gif(disposal, 0), defaults(), warnings::add);
    byte[] expected =
        Pictures.convert(folder, "a.gif -alpha set -background none -coalesce -depth 8 rgba:-");
    assertThat(animation.frameCount()).isEqualTo(4);
    assertThat(warnings).isEmpty();
    for (int i = 0; i < 4; i++) {
      assertThat(Pictures.distance(animation.frame(i), expected, i * 20 * 16 * 4)).isZero();
    }
  }

  @Test
  void keepsTimeAndLoops() throws Exception {
    Animation forever = ImageReader.readAnimation(gif("None", 0), defaults(), warnings::add);
    assertThat(IntStream.range(0, 4).mapToLong(forever::startMillis))
        .containsExactly(0L, 50L, 150L, 450L);
    assertThat(LongStream.of(0, 49, 50, 449, 450, 469, 470, 47_050).mapToObj(forever::indexAt))
        .containsExactly(0, 0, 1, 2, 3, 3, 0, 1);
    Animation once = ImageReader.readAnimation(gif("None", 1), defaults(), warnings::add);
    assertThat(once.plays()).isEqualTo(1);
    assertThat(once.indexAt(470)).isEqualTo(3);
  }

  @Test
  void aGifCutAnywhereIsAnErrorOrAWarning() throws Exception {
    Path file = gif("None", 0);
    byte[] bytes = Files.readAllBytes(file);
    for (int length = 0; length < bytes.length; length++) {
      Files.write(file, Arrays.copyOf(bytes, length));
      warnings.clear();
      try {
        ImageReader.readAnimation(file, defaults(), warnings::add);
        assertThat(warnings).as("cut at %d of %d", length, bytes.length).isNotEmpty();
      } catch (FileException e) {
        assertThat(e.getMessage()).containsAnyOf("cut short", "is empty", "is not a");
      }
    }
  }

  @Test
  void refusesAHugeScreenAndShrinksWhatWouldFillTheHeap() throws Exception {
    Path file = gif("None", 0);
    Animation small = ImageReader.read(file, defaults(), true, 4 * 3 * 10 * 8, warnings::add);
    assertThat(small.frame(3).width()).isEqualTo(10);
    assertThat(warnings).singleElement().asString().contains("10x8");
    byte[] bytes = Files.readAllBytes(file);
    Arrays.fill(bytes, 6, 10, (byte) 0xFF);
    Files.write(file, bytes);
    assertThatThrownBy(() -> ImageReader.readAnimation(file, defaults(), warnings::add))
        .hasMessageContainingAll("65535x65535", "25 megapixels");
  }
}
