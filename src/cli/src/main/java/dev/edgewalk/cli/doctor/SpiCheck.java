package dev.edgewalk.cli.doctor;

import dev.edgewalk.board.pi.internal.PiSystem;
import dev.edgewalk.cli.doctor.BootFiles.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Whether an SPI bus is on, whether its chip selects are spidev's, and how much a write holds. */
final class SpiCheck {
  private static final String REBOOT = "sudo reboot";
  private static final int GOOD_BUFSIZ = 65_536;

  private final PiSystem system;
  private final BootFiles boot;
  private final int bus;

  SpiCheck(PiSystem system, int bus) {
    this.system = system;
    this.boot = new BootFiles(system);
    this.bus = bus;
  }

  Finding enabled() {
    boolean on = Files.exists(system.path("/sys/class/spi_master/spi" + bus));
    for (int select = 0; select < 3; select++) {
      on |= Files.exists(kernelDevice(select)) || Files.exists(system.path(device(select)));
    }
    String name = "SPI " + bus;
    if (on) {
      return Finding.ok(name + " is on");
    }
    if (bus != 0) {
      return Finding.problem(name + " is off", append("dtoverlay=spi" + bus + "-2cs"), REBOOT);
    }
    List<Line> switches = boot.spiSwitches();
    if (switches.isEmpty()) {
      return Finding.problem(name + " is off", append("dtparam=spi=on"), REBOOT);
    }
    Line last = switches.get(switches.size() - 1);
    if (!BootFiles.turnsSpiOn(last)) {
      return Finding.problem(
          name + " is turned off by " + last.place(), append("dtparam=spi=on"), REBOOT);
    }
    if (!last.section().equals("all")) {
      return Finding.problem(
          name + " is off: " + last.place() + " turns it on only for [" + last.section() + "]",
          append("dtparam=spi=on"),
          REBOOT);
    }
    return Finding.problem(
        name + " is off: " + last.place() + " turns it on, but only from the next boot", REBOOT);
  }

  /** The file may end in a section for another model, or without a line break. */
  private String append(String setting) {
    return "printf '\\n[all]\\n" + setting + "\\n' | sudo tee -a " + boot.config();
  }

  Finding chipSelect(int select) {
    String device = device(select);
    String driver = driver(select);
    if (!driver.isEmpty() && !driver.equals("spidev")) {
      return removeOverlay(
          "the kernel driver " + driver + " holds chip select " + select + " in place of " + device,
          driver);
    }
    if (Files.exists(system.path(device))) {
      return Finding.ok(device + " exists, and no kernel overlay holds its chip select");
    }
    if (Files.exists(kernelDevice(select))) {
      return Finding.problem(
          device + " is missing: the spidev module has not made it", "sudo modprobe spidev");
    }
    String text = device + " is missing: the bus has no chip select " + select;
    return bus == 0 && select < 2
        ? removeOverlay(text, "")
        : Finding.problem(
            text,
            bus == 1
                ? append("dtoverlay=spi1-" + (select + 1) + "cs")
                : "wire the LCD to chip select 0 or 1, and say so in its board file",
            REBOOT);
  }

  private Finding removeOverlay(String text, String driver) {
    List<String> cure = new ArrayList<>();
    for (Line line : boot.suspects(bus, driver)) {
      cure.add("sudo sed -i '" + line.number() + "s/^/#/' " + line.file() + "   # " + line.text());
    }
    if (cure.isEmpty()) {
      cure.add("remove the dtoverlay line that uses SPI " + bus + " from " + boot.config());
    }
    if (bus == 0 && boot.spiSwitches().stream().noneMatch(BootFiles::turnsSpiOn)) {
      // The overlay was what turned the bus on.
      cure.add(append("dtparam=spi=on"));
    }
    cure.add(REBOOT);
    return new Finding(Finding.Verdict.PROBLEM, text, cure);
  }

  /** The driver bound to a chip select, else the one that its overlay names, else nothing. */
  private String driver(int select) {
    try {
      return Files.readSymbolicLink(kernelDevice(select).resolve("driver")).toFile().getName();
    } catch (IOException notBound) {
      return system.text(kernelDeviceName(select) + "/modalias").replaceFirst("^spi:", "");
    }
  }

  Finding bufsiz() {
    int bufsiz = system.bufsiz();
    String text = "spidev's bufsiz is " + bufsiz;
    if (bufsiz >= GOOD_BUFSIZ / 2) {
      return Finding.ok(text);
    }
    String next = boot.bufsiz();
    if (!next.isEmpty() && !next.equals(Integer.toString(bufsiz))) {
      return Finding.note(text + ", and will be " + next + " after the next boot", REBOOT);
    }
    String setting = "spidev.bufsiz=" + GOOD_BUFSIZ;
    String edit = next.isEmpty() ? "1s/\\s*$/ " + setting : "s/spidev.bufsiz=[0-9]*/" + setting;
    return Finding.note(
        text + "; that works, and a larger one sends a frame in fewer writes",
        "sudo sed -i '" + edit + "/' " + boot.cmdline(),
        REBOOT);
  }

  String device(int select) {
    return PiSystem.spiDevice(bus, select);
  }

  private Path kernelDevice(int select) {
    return system.path(kernelDeviceName(select));
  }

  private String kernelDeviceName(int select) {
    return "/sys/bus/spi/devices/spi" + bus + "." + select;
  }
}
