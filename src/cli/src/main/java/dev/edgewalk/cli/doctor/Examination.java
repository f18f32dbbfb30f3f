package dev.edgewalk.cli.doctor;

import dev.edgewalk.board.pi.internal.PiSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs every check, leaving out those that an earlier problem makes pointless. */
final class Examination {
  /** Debian 12 is the first with the glibc 2.33 that Pi4J's GPIO library needs. */
  private static final int OLDEST_DEBIAN = 12;

  private final PiSystem system;
  private final List<Finding> findings = new ArrayList<>();

  private Examination(PiSystem system) {
    this.system = system;
  }

  static List<Finding> of(PiSystem system, int bus, List<Integer> chipSelects) {
    Examination examination = new Examination(system);
    examination.findings.add(examination.machine());
    examination.findings.add(
        JavaCheck.of(system, Runtime.version().feature(), System.getProperty("java.vm.name", "")));
    if (system.isRaspberryPi()) {
      examination.devices(bus, chipSelects);
    }
    return examination.findings;
  }

  private Finding machine() {
    if (!system.isRaspberryPi()) {
      return Finding.problem(
          "this machine is not a Raspberry Pi, so Edgewalk draws in its simulator here",
          "run 'edgewalk doctor' on the Pi that has the LCD");
    }
    if (system.isArmV6()) {
      return Finding.problem(
          system.model() + " has an ARMv6 processor, and Pi4J's GPIO needs ARMv7",
          "use a Pi Zero 2, a Pi 2 or a later model");
    }
    Matcher debian =
        Pattern.compile("(\\d{1,3})\\.\\d+").matcher(system.text("/etc/debian_version"));
    if (debian.matches() && Integer.parseInt(debian.group(1)) < OLDEST_DEBIAN) {
      return Finding.problem(
          system.model() + " runs Debian " + debian.group() + ", too old for Pi4J's GPIO",
          "install Raspberry Pi OS Bookworm or later");
    }
    return Finding.ok(system.model());
  }

  private void devices(int bus, List<Integer> chipSelects) {
    SpiCheck spi = new SpiCheck(system, bus);
    AccessCheck access = new AccessCheck(system);
    if (add(spi.enabled())) {
      List<String> usable = new ArrayList<>();
      for (int select : chipSelects) {
        if (add(spi.chipSelect(select))) {
          usable.add(spi.device(select));
        }
      }
      if (!usable.isEmpty()) {
        add(worst(access, usable, "spi"));
        add(spi.bufsiz());
      }
    }
    // Pi4J opens every chip to find the header's, so each must be open to the user.
    String[] chips = system.path("/dev").toFile().list((in, name) -> name.startsWith("gpiochip"));
    if (chips == null || chips.length == 0) {
      add(
          Finding.problem(
              "there is no /dev/gpiochip device",
              "in a container, pass each in with --device; otherwise: sudo reboot"));
    } else {
      add(worst(access, Arrays.stream(chips).sorted().map("/dev/"::concat).toList(), "gpio"));
    }
  }

  private static Finding worst(AccessCheck access, List<String> devices, String group) {
    return devices.stream()
        .map(device -> access.check(device, group))
        .reduce((a, b) -> b.verdict().compareTo(a.verdict()) > 0 ? b : a)
        .orElseThrow();
  }

  private boolean add(Finding finding) {
    findings.add(finding);
    return finding.verdict() != Finding.Verdict.PROBLEM;
  }
}
