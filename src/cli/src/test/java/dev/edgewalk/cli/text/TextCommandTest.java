package dev.edgewalk.cli.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.cli.Cli;
import dev.edgewalk.cli.Shot;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.testkit.Needs;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextCommandTest {
  @TempDir Path folder;

  private Shot follow(byte[] input, Object... options) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("text", "-", "--board", "waveshare-1.44"));
    arguments.addAll(List.of(options));
    InputStream original = System.in;
    System.setIn(new ByteArrayInputStream(input));
    try {
      return Shot.take(folder, arguments.toArray());
    } finally {
      System.setIn(original);
    }
  }

  private short[] glassAfter(String input) throws IOException {
    return follow(input.getBytes(UTF_8)).glass().pixels();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Grüße aus Köln", "안녕하세요 세계", "Donaudampfschifffahrt"})
  void fillsTheScreenWithNoMissingGlyph(String text) throws IOException {
    Shot shot = Shot.take(folder, "text", text, "--color", "lime", "--background", "blue");
    assertThat(shot.cli()).isEqualTo(new Cli(0, "", ""));
    assertThat(shot.frames()).isOne();
    assertThat(new Rectangle(8, 8, 304, 224).contains(shot.ink())).as("%s", shot.ink()).isTrue();
    assertThat(shot.ink().width).isGreaterThan(220);
    assertThat(shot.ink().getCenterX()).isBetween(155.0, 165.0);
    assertThat(shot.colors()).contains(Rgb565.GREEN, Rgb565.BLUE);
  }

  @Test
  void joinsLettersToTheirAccentsAndKoreanLettersIntoSyllables() throws IOException {
    assertThat(Shot.take(folder, "text", "u\u0308\u1112\u1161\u11ab").glass().pixels())
        .isEqualTo(Shot.take(folder, "text", "ü한").glass().pixels());
  }

  @Test
  void warnsOfAMissingGlyphAndOfTextThatDoesNotFit() throws IOException {
    assertThat(Shot.take(folder, "text", Character.toString(0x10FFFD)).cli().err())
        .contains("U+10FFFD");
    assertThat(Shot.take(folder, "text", "a b c d", "--size", 300).cli().err())
        .contains("does not fit");
  }

  @Test
  void takesKoreanFromABdfFont() throws IOException {
    Path font = Needs.sharedData("bdf/Galmuri11-Condensed.bdf");
    Shot shot = Shot.take(folder, "text", "한글 Grüße", "--font", font);
    assertThat(shot.colors()).containsExactlyInAnyOrder(Rgb565.BLACK, Rgb565.WHITE);
    assertThat(shot.cli().err()).isEmpty();
  }

  @Test
  void eachLineIsAFrameAndOldOnesScrollAway() throws IOException {
    assertThat(follow("a\nb\nc".getBytes(UTF_8)).frames()).isEqualTo(3);
    assertThat(follow(new byte[0]).colors()).containsExactly(Rgb565.BLACK);
    String screenful = "row\n".repeat(12);
    assertThat(glassAfter("old\n" + screenful))
        .isEqualTo(glassAfter(screenful))
        .isNotEqualTo(glassAfter(screenful + "new\n"));
    assertThat(follow("a\nb\nc".getBytes(UTF_8), "--frames", 2).glass().pixels())
        .isEqualTo(glassAfter("a\nb"));
  }

  @Test
  void readsInputHoweverItIsEncodedAndDropsTerminalCodes() throws IOException {
    short[] expected = glassAfter("Größe\n21 °C\n");
    for (String charset : List.of("UTF-16", "UTF-16LE", "windows-1252")) {
      assertThat(follow("Größe\r\n21 °C".getBytes(Charset.forName(charset))).glass().pixels())
          .isEqualTo(expected);
    }
    assertThat(glassAfter("gone\n\033[H\033[2JGröße\n\033[1;31m21\033[0m °C\n"))
        .isEqualTo(expected);
  }

  @Test
  void aLineShowsWhileTheInputStaysOpen() throws Exception {
    PipedOutputStream out = new PipedOutputStream();
    LineFeed feed = new LineFeed(new PipedInputStream(out));
    feed.follow();
    out.write("ok\n".getBytes(UTF_8));
    out.flush();
    while (feed.count() == 0) {
      Thread.sleep(5);
    }
    assertThat(feed.lines()).containsExactly("ok");
    assertThat(feed.hasEnded()).isFalse();
    out.close();
    while (!feed.hasEnded()) {
      Thread.sleep(5);
    }
  }

  @Test
  void looksTheSameInTheCLocaleOnASystemWithNoFonts() throws Exception {
    Needs.that(Files.exists(Path.of("/proc/self/cmdline")), "this is not Linux");
    Path png = folder.resolve("bare.png");
    ProcessBuilder bare =
        Cli.process(List.of("-Duser.home=" + folder), "text", "--on", "headless", "--png", png);
    // The shell adds the text, since this JVM's own locale may not carry it.
    Path script = Files.writeString(folder.resolve("run.sh"), "exec \"$@\" 'Grüße 한글'");
    bare.command().addAll(0, List.of("sh", script.toString()));
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    bare.environment().put("FONTCONFIG_FILE", noFonts.toString());
    bare.environment().put("LC_ALL", "C");
    Process process = bare.redirectErrorStream(true).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .doesNotContain("edgewalk");
    assertThat(process.waitFor()).isZero();
    assertThat(Shot.read(png).pixels())
        .isEqualTo(Shot.take(folder, "text", "Grüße 한글").glass().pixels());
  }

  @Test
  void fallsBackToTheBuiltInFontWhereJavaCannotReadFonts() throws Exception {
    Path png = folder.resolve("plain.png");
    List<String> noTemporaryFolder = List.of("-Djava.io.tmpdir=" + folder.resolve("none"));
    Process process =
        Cli.process(noTemporaryFolder, "text", "Hi", "--on", "headless", "--png", png).start();
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .containsOnlyOnce("using the small built-in font");
    assertThat(process.waitFor()).isZero();
    assertThat(Shot.read(png).pixels()).contains((short) Rgb565.WHITE);
  }
}
