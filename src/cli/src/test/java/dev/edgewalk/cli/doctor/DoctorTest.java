package dev.edgewalk.cli.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.board.pi.internal.PiSystem;
import dev.edgewalk.cli.doctor.Finding.Verdict;
import dev.edgewalk.testkit.Needs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Each test breaks one thing in a directory tree that stands in for a well set up Pi. */
class DoctorTest {
  private static final String CONFIG = "boot/firmware/config.txt";
  private static final String CMDLINE = "boot/firmware/cmdline.txt";
  private static final String BUFSIZ = "sys/module/spidev/parameters/bufsiz";

  @TempDir Path root;
  private Object group;

  @BeforeEach
  void healthyPi() throws IOException {
    Needs.that(System.getProperty("os.name").equals("Linux"), "needs Linux's groups and GNU sed");
    write("proc/device-tree/model", "Raspberry Pi 4 Model B Rev 1.4\0");
    write("etc/debian_version", "12.5\n");
    write("etc/passwd", "root:x:0:0::/root:/bin/sh\nada:x:1000:1000::/home/ada:/bin/sh\n");
    write(CONFIG, "# dtparam=spi=off\ndtparam=spi=on\ndtoverlay=vc4-kms-v3d\n");
    write(CMDLINE, "console=tty1 rootwait\n");
    write(BUFSIZ, "65536\n");
    for (String device : List.of("spidev0.0", "spidev0.1", "gpiochip0", "gpiochip1")) {
      write("dev/" + device, "");
      mode(device, "rw-rw----");
    }
    group = Files.getAttribute(root.resolve("dev/gpiochip0"), "unix:gid");
    write("etc/group", "spi:x:" + group + ":bob,ada\n");
    loggedIn(1000, "4242 " + group);
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  private void mode(String device, String mode) throws IOException {
    Files.setPosixFilePermissions(
        root.resolve("dev/" + device), PosixFilePermissions.fromString(mode));
  }

  private void loggedIn(int user, String groups) throws IOException {
    write(
        "proc/self/status",
        "Uid:\t" + user + "\t" + user + "\nGid:\t4242\t4242\nGroups:\t" + groups + " \n");
  }

  private void remove(String... files) throws IOException {
    for (String file : files) {
      Files.delete(root.resolve(file));
    }
  }

  private String doctor(int status, String board) {
    StringWriter out = new StringWriter();
    CommandLine command =
        new CommandLine(new DoctorCommand())
            .setOut(new PrintWriter(out))
            .setExecutionExceptionHandler((e, line, parsed) -> 1);
    assertThat(command.execute("--root", root.toString(), "--board", board))
        .as("%s", out)
        .isEqualTo(status);
    return out.toString();
  }

  /** Runs the printed commands that edit boot files, on the stand-in tree. */
  private void applyCure(String report) throws Exception {
    for (String line : report.lines().filter(l -> l.matches(" +(sudo sed|printf) .*")).toList()) {
      String command = line.replace("sudo ", "").replace(" /boot/", " boot/");
      Process shell = new ProcessBuilder("sh", "-c", command).directory(root.toFile()).start();
      assertThat(shell.waitFor()).as(command).isZero();
    }
  }

  @Test
  void healthyPiHasNothingToMend() {
    assertThat(doctor(0, "display-hat-mini"))
        .contains("Raspberry Pi 4 Model B", "ada may use /dev/spidev0.1", "Java", "No problem")
        .doesNotContain("sudo");
    assertThat(doctor(0, "")).contains("spidev0.0", "spidev0.1", "EDGEWALK_BOARD");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'#dtparam=spi=on'                   | SPI 0 is off",
        "dtparam=spi=on;dtparam=spi=off      | turned off by line 2 of /boot/firmware/config.txt",
        "[cm4];dtparam=spi=on                | only for [cm4]",
        "[none];dtparam=spi=on               | SPI 0 is off",
        "include config.txt                  | SPI 0 is off"
      })
  void spiThatIsOffIsTurnedOnByThePrintedCure(String config, String finding) throws Exception {
    remove("dev/spidev0.0", "dev/spidev0.1");
    write(CONFIG, config.replace(';', '\n'));
    String report = doctor(1, "pirate-audio");
    assertThat(report).contains(finding, "dtparam=spi=on", "sudo reboot");
    applyCure(report);
    assertThat(doctor(1, "pirate-audio"))
        .contains("only from the next boot")
        .doesNotContain("printf");
  }

  @Test
  void readsAnOldBootFolderWithIncludesSavedOnWindows() throws IOException {
    remove("dev/spidev0.0", "dev/spidev0.1", CONFIG);
    write("boot/config.txt", "\uFEFFinclude usercfg.txt\r\n");
    write("boot/usercfg.txt", "\r\n\r\ndtparam=i2c_arm=on,spi=on  # the LCD\r\n");
    assertThat(doctor(1, "pirate-audio")).contains("line 3 of /boot/usercfg.txt turns it on");
  }

  @Test
  void overlayOnTheBoardsChipSelectIsNamedAndCommentedOut() throws Exception {
    remove("dev/spidev0.0");
    Path device = Files.createDirectories(root.resolve("sys/bus/spi/devices/spi0.0"));
    Files.createSymbolicLink(device.resolve("driver"), Path.of("../../drivers/panel-mipi-dbi-spi"));
    write(CONFIG, "dtoverlay=vc4-kms-v3d\ndtparam=spi=on\ndtoverlay=mipi-dbi-spi,spi0-0\n");
    doctor(0, "display-hat-mini");
    String report = doctor(1, "mini-pitft-1.3");
    assertThat(report).contains("panel-mipi-dbi-spi holds chip select 0");
    applyCure(report);
    assertThat(root.resolve(CONFIG))
        .hasContent("dtoverlay=vc4-kms-v3d\ndtparam=spi=on\n#dtoverlay=mipi-dbi-spi,spi0-0\n");
  }

  @Test
  void missingNodeHasThreeCauses() throws IOException {
    remove("dev/spidev0.1");
    write(CONFIG, "dtoverlay=spi0-1cs\n");
    assertThat(doctor(1, "pirate-audio"))
        .contains("no chip select 1", "'1s/^/#/'", "dtparam=spi=on");
    write("sys/bus/spi/devices/spi0.1/modalias", "spi:spidev\n");
    assertThat(doctor(1, "pirate-audio")).contains("sudo modprobe spidev");
    write("sys/bus/spi/devices/spi0.1/modalias", "spi:ads7846\n");
    assertThat(doctor(1, "pirate-audio")).contains("ads7846 holds chip select 1");
  }

  @Test
  void groupsAreToldFromLoginsAndFromDeviceRights() throws IOException {
    loggedIn(1000, "4242");
    assertThat(doctor(1, "pirate-audio")).contains("log out and in").doesNotContain("usermod");
    write("etc/group", "spi:x:" + group + ":adam\n");
    assertThat(doctor(1, "pirate-audio")).contains("sudo usermod -aG spi ada");
    mode("spidev0.1", "rw-rw-rw-");
    write("etc/group", "gpio:x:" + group + ":\n");
    assertThat(doctor(1, "pirate-audio"))
        .contains("sudo usermod -aG gpio ada")
        .doesNotContain("-aG spi");
    loggedIn(1000, group.toString());
    mode("gpiochip1", "rw-------");
    assertThat(doctor(1, "pirate-audio"))
        .contains("/dev/gpiochip1 is not open", "KERNEL==\"gpiochip*\", GROUP=\"gpio\"");
    loggedIn(0, "0");
    assertThat(doctor(0, "pirate-audio")).contains("without sudo");
    remove("dev/gpiochip0", "dev/gpiochip1");
    assertThat(doctor(1, "pirate-audio")).contains("no /dev/gpiochip");
  }

  @ParameterizedTest
  @CsvSource({
    "quiet rootwait, quiet rootwait spidev.bufsiz=65536",
    "spidev.bufsiz=4096 quiet, spidev.bufsiz=65536 quiet"
  })
  void smallBufsizIsOnlyANoteAndItsCureKeepsOneLine(String before, String after) throws Exception {
    write(BUFSIZ, "4096\n");
    write(CMDLINE, before + "\n");
    applyCure(doctor(0, "pirate-audio"));
    assertThat(root.resolve(CMDLINE)).hasContent(after + "\n");
    assertThat(doctor(0, "pirate-audio")).contains("will be 65536 after the next boot");
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_312, 1, is Java 8", "11.0.24, 1, is Java 11", "17, 0, No problem"})
  void systemJavaMustBeNewEnoughToo(String version, int status, String finding) throws IOException {
    write("usr/lib/jvm/other/bin/java", "");
    write("usr/lib/jvm/other/release", "LIBC=\"gnu\"\nJAVA_VERSION=\"" + version + "\"\n");
    Path bin = Files.createDirectories(root.resolve("usr/bin"));
    Files.createSymbolicLink(bin.resolve("java"), Path.of("../lib/jvm/other/bin/java"));
    assertThat(doctor(status, "pirate-audio")).contains(finding);
  }

  @Test
  void javaThatOnlyInterpretsGetsANote() {
    PiSystem system = new PiSystem(root);
    assertThat(JavaCheck.of(system, 17, "OpenJDK Zero VM").verdict()).isEqualTo(Verdict.NOTE);
    assertThat(JavaCheck.of(system, 17, "OpenJDK Client VM").verdict()).isEqualTo(Verdict.OK);
  }

  @Test
  void unfitMachinesAreNamed() throws IOException {
    assertThat(Examination.of(new PiSystem(root), 1, List.of(0)).toString())
        .contains("dtoverlay=spi1-");
    write("etc/debian_version", "11.9\n");
    assertThat(doctor(1, "")).contains("Bookworm");
    remove("proc/device-tree/model");
    assertThat(doctor(1, "")).contains("not a Raspberry Pi").doesNotContain("SPI");
    write("proc/cpuinfo", "model name\t: ARMv6-compatible\nModel\t: Raspberry Pi Zero W Rev 1.1\n");
    assertThat(doctor(1, "")).contains("Raspberry Pi Zero W Rev 1.1 has an ARMv6");
  }
}
