package dev.edgewalk.sim.pi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.board.pi.internal.VerboseLog;
import dev.edgewalk.board.profile.Board;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The production path, down to the C library, on devices that feed the emulator. */
class StandInDevicesTest {
  private static final String BUFSIZ = "sys/module/spidev/parameters/bufsiz";

  @TempDir static Path libraries;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws Exception {
    StandIns.compile(libraries);
  }

  private StandIns pi(String board) throws Exception {
    return new StandIns(libraries, folder, board);
  }

  private static void assertRightPicture(StandIns pi) {
    Panel panel = pi.panel();
    panel.assertShows(PiProgram.LAST_FRAME);
    assertThat(panel.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "edgewalk-spidev, 4096, 4096",
    "edgewalk-spidev, 131072, 65408",
    "linuxfs-spi, 1000, 896"
  })
  void drawsQuietlyWithinBufsiz(String provider, int bufsiz, int maxWrite) throws Exception {
    StandIns pi = pi("display-hat-mini");
    pi.set(BUFSIZ, bufsiz);
    pi.set("pressed-pin", 16);
    assertThat(pi.run("draw", "-Dedgewalk.spi=" + provider)).containsExactly("pressed X");
    assertRightPicture(pi);
    pi.assertClean();
    assertThat(pi.largestWrite()).isBetween(maxWrite - 6, maxWrite);
    assertThat(pi.lines("# spi ")).containsExactly("mode 0, 8 bits, 50000000 Hz");
    List<String> opened = pi.lines("# open ");
    assertThat(opened.lastIndexOf("spidev0.1")).isBetween(0, opened.indexOf("pin 9 output 0"));
    assertThat(pi.lines("# pin 13 level ")).endsWith("1");
  }

  @ParameterizedTest
  @CsvSource({"edgewalk-spidev, 2", "linuxfs-spi, 1"})
  void failedAndShortWritesAreReportedAndMadeGood(String provider, int faults) throws Exception {
    StandIns pi = pi("display-hat-mini");
    pi.set("failing-write", 20);
    // An ioctl is never short, so the stock provider cannot meet this fault.
    pi.set("short-write", faults == 2 ? 40 : -1);
    assertThat(pi.run("draw", "-Dedgewalk.spi=" + provider))
        .isEqualTo(
            List.of(
                    "a write to /dev/spidev0.1 failed (Input/output error); 'dmesg' may tell why",
                    "a write to /dev/spidev0.1 failed (only 2048 of 4096 bytes were sent); 'dmesg' may tell why")
                .subList(0, faults));
    pi.panel().assertShows(PiProgram.LAST_FRAME);
    pi.assertClean();
  }

  @Test
  void everyFailureWhileOpeningIsExplainedAndReleasesAll() throws Exception {
    StandIns pi = pi("waveshare-1.3");
    assertThat(pi.run("obstacles"))
        .zipSatisfy(
            List.of(
                "raspi-config nonint do_spi 0",
                "usermod -aG spi",
                "refuses SPI mode 0",
                "refuses words of 8 bits",
                "refuses a clock of",
                "usermod -aG gpio",
                "GPIO 25 (DC) is busy: 'other-program' holds it",
                "GPIO 27 (reset) is busy",
                "GPIO 24 (backlight) is busy",
                "GPIO 21 (button",
                "GPIO 13 (button",
                "opened"),
            (line, expected) -> assertThat(line).contains(expected));
    pi.assertClean();
  }

  @ParameterizedTest
  @ValueSource(strings = {"edgewalk-spidev", "linuxfs-spi"})
  void secondDisplayIsRefusedAndLeavesTheFirstOnesClock(String provider) throws Exception {
    StandIns pi = pi("waveshare-1.3");
    assertThat(pi.run("rivals", "-Dedgewalk.spi=" + provider))
        .zipSatisfy(
            List.of(
                "/dev/spidev0.0 is busy: another Edgewalk display has it",
                "GPIO 13 (backlight) is busy: another Edgewalk display has it",
                "opened"),
            (line, expected) -> assertThat(line).startsWith(expected));
    int clock = Board.named("waveshare-1.3").spiClockHz();
    assertThat(Board.named("st7735").spiClockHz()).isNotEqualTo(clock);
    assertThat(pi.lines("# spi ")).containsExactly("mode 0, 8 bits, " + clock + " Hz");
    pi.assertClean();
  }

  @ParameterizedTest
  @CsvSource({"INT, 2", "TERM, 15"})
  void signalReleasesAllAndLeavesAWholeFrame(String signal, int number) throws Exception {
    StandIns pi = pi("waveshare-1.44");
    Process program = pi.start("endless");
    try (BufferedReader output = program.inputReader(UTF_8)) {
      assertThat(output.readLine()).isEqualTo("running");
      new ProcessBuilder("sh", "-c", "kill -" + signal + " " + program.pid()).start().waitFor();
      assertThat(program.waitFor()).isEqualTo(128 + number);
    } finally {
      program.destroyForcibly();
    }
    pi.assertClean();
    Panel panel = pi.panel();
    assertThat(panel).satisfiesAnyOf(p -> p.assertShows(0), p -> p.assertShows(1));
    assertThat(panel.warnings).isEmpty();
  }

  @Test
  void callersContextWithStockGpiodCanOpenAgainAndKeepsItsPins() throws Exception {
    StandIns pi = pi("display-hat-mini");
    assertThat(pi.run("own-context")).containsExactly("opened");
    assertRightPicture(pi);
    assertThat(pi.errors()).isEmpty();
    assertThat(pi.lines("# pin 17 level ")).containsExactly("1");
    assertThat(pi.lines("# close pin ")).hasSameSizeAs(pi.lines("# open pin "));
    assertThat(pi.lines("# close spidev")).hasSize(3);
  }

  @Test
  void writesTogglesAndButtonsAllocateNothing() throws Exception {
    assertThat(pi("display-hat-mini").run("allocations", "-Xint")).containsExactly("0");
  }

  @Test
  void piThatPi4jDoesNotKnowWorksAndVerboseShowsItsLog() throws Exception {
    StandIns pi = pi("waveshare-1.3");
    pi.set("proc/cpuinfo", "Revision\t: ffffff\n");
    pi.set("proc/device-tree/model", "Raspberry Pi Compute Module 9 Rev 1.0\0");
    assertThat(pi.run("draw", "-Dedgewalk.verbose=true")).isEmpty();
    assertRightPicture(pi);
    assertThat(pi.errors()).contains("Using chip gpiochip1 pinctrl-rp1").doesNotContain("SLF4J");
  }

  @Test
  void programsOwnLoggingHearsPi4j() throws Exception {
    StandIns pi = pi("display-hat-mini");
    pi.set("META-INF/services/org.slf4j.spi.SLF4JServiceProvider", VerboseLog.class.getName());
    assertThat(pi.run("open")).containsExactly("opened");
    assertThat(pi.errors()).contains("Using chip").doesNotContain("SLF4J");
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', -Dedgewalk.spi=edgewalk-spidev, is not a Raspberry Pi",
    "Raspberry Pi Zero W, ARMv6-compatible, -Dedgewalk.spi=edgewalk-spidev, use a Pi Zero 2",
    "Raspberry Pi 5 Model B, '', -Dedgewalk.spi=linuxfs, did you mean 'linuxfs-spi'",
    "Raspberry Pi 5 Model B, '', -Dpi4j.library.path=/nowhere, did not load"
  })
  void unfitMachineGetsAReasonAndNoNoise(String model, String cpu, String option, String reason)
      throws Exception {
    StandIns pi = pi("display-hat-mini");
    pi.set("proc/device-tree/model", model);
    pi.set("proc/cpuinfo", cpu);
    assertThat(pi.run("open", option)).singleElement().asString().contains(reason);
    assertThat(pi.errors()).isEmpty();
  }
}
