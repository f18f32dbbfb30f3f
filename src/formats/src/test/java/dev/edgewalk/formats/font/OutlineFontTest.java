package dev.edgewalk.formats.font;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewalk.FileException;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.testkit.Allocations;
import dev.edgewalk.text.Align;
import dev.edgewalk.text.Font;
import dev.edgewalk.text.Glyph;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutlineFontTest {
  private static final String OTF = "inter/Inter-SemiBold.otf";
  private static final String TTF = "jetbrains_mono/JetBrainsMono-Regular.ttf";

  private final List<String> warnings = new ArrayList<>();

  private static byte[] content(String name) throws IOException {
    try (InputStream in =
        ClassLoader.getSystemResourceAsStream("com/formdev/flatlaf/fonts/" + name)) {
      return in.readAllBytes();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {OTF, TTF})
  void glyphsHaveTheAdvanceAndInkThatJava2dGives(String name, @TempDir Path folder)
      throws Exception {
    Path file = Files.write(folder.resolve("wrong.bdf"), content(name));
    Font font = FontReader.read(file, warnings::add).font(100);
    var reference = java.awt.Font.createFont(0, file.toFile()).deriveFont(100f);
    for (char letter : "AQgx8&ÄüßЖω€".toCharArray()) {
      var vector =
          reference.createGlyphVector(new FontRenderContext(null, true, true), new char[] {letter});
      BufferedImage picture = new BufferedImage(200, 200, BufferedImage.TYPE_BYTE_GRAY);
      var graphics = picture.createGraphics();
      graphics.setRenderingHint(
          java.awt.RenderingHints.KEY_ANTIALIASING, java.awt.RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.fill(vector.getOutline(50, 150));
      double ink = Arrays.stream(picture.getRaster().getPixels(0, 0, 200, 200, (int[]) null)).sum();
      Rectangle2D bounds = vector.getOutline().getBounds2D();

      Glyph glyph = font.glyph(letter);
      byte[] coverage = glyph.coverage(0);
      double ours = IntStream.range(0, coverage.length).map(i -> coverage[i] & 0xFF).sum();
      assertThat(ours / ink).as("ink of " + letter).isBetween(0.97, 1.03);
      assertThat(glyph.top() - bounds.getY()).as("top of " + letter).isBetween(-3.0, 1.0);
      assertThat(glyph.advanceFx() / 65536.0 - vector.getGlyphMetrics(0).getAdvanceX())
          .isBetween(-0.05, 0.05);
    }
    assertThat(font.hasGlyph('한')).isFalse();
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {OTF, TTF})
  void smallCapitalsHaveSharpTopsAndFeet(String name) throws IOException {
    Typeface face = FontReader.read(content(name), name, warnings::add);
    for (int size = 8; size <= 24; size++) {
      Glyph glyph = face.font(size).glyph('H');
      int width = glyph.width();
      byte[] coverage = glyph.coverage(0);
      int end = width * glyph.height();
      for (int x = 0; x < width; x++) {
        int top = coverage[x] & 0xFF;
        assertThat(top - (coverage[width + x] & 0xFF)).as("size " + size).isBetween(-3, 3);
        assertThat(top - (coverage[end - width + x] & 0xFF)).isBetween(-3, 3);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {OTF, TTF})
  void refusesAFontCutShort(String name) throws IOException {
    byte[] whole = content(name);
    for (int length : new int[] {4, 11, 12, 100, 5000, whole.length / 2, whole.length - 8}) {
      assertThatThrownBy(
              () -> FontReader.read(Arrays.copyOf(whole, length), "a.ttf", warnings::add))
          .isInstanceOf(FileException.class)
          .hasMessageContaining("a.ttf: is cut short");
    }
  }

  @Test
  void warnsOfAHoleInTheOutlines() throws IOException {
    byte[] holed = content(TTF);
    Arrays.fill(holed, holed.length / 2, holed.length / 2 + 4096, (byte) 0);
    FontReader.read(holed, "a.ttf", warnings::add);
    assertThat(warnings).singleElement().asString().startsWith("a.ttf: a checksum is wrong");
  }

  @Test
  void namesWhatItCannotRead() {
    assertThatThrownBy(() -> FontReader.read("wOF2....".getBytes(UTF_8), "a.ttf", warnings::add))
        .hasMessageContaining("web font");
    byte[] noTables = Arrays.copyOf("OTTO".getBytes(UTF_8), 64);
    assertThatThrownBy(() -> FontReader.read(noTables, "a.otf", warnings::add))
        .hasMessageContaining("a.otf: is a damaged font");
  }

  @Test
  void drawingKnownGlyphsAllocatesNothing() throws IOException {
    Canvas canvas = new Canvas(new Framebuffer(120, 60));
    canvas.setFont(FontReader.read(content(OTF), OTF, warnings::add).font(16));
    IntConsumer frame =
        i -> {
          canvas.drawTextWrapped("Grüße aus Köln", i, 0, 70, Align.CENTER, Rgb565.WHITE);
          canvas.drawFixed(i * 12_345, 3, 100, 40, Align.RIGHT, Rgb565.WHITE);
        };
    assertThat(Allocations.steadyState(30, frame)).isZero();
  }
}
