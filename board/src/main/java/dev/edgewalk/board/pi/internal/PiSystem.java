package dev.edgewalk.board.pi.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.edgewalk.board.bus.Bus;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * What Linux says about the machine, read from files under a root folder. Loads no Pi4J class.
 *
 * @param root {@code /}, or a tree that stands in for it
 */
public record PiSystem(Path root) {
  private static final String RASPBERRY_PI = "Raspberry Pi";
  private static final int MAX_FILE_BYTES = 1 << 16;

  /** This machine. */
  public static PiSystem local() {
    return new PiSystem(Path.of("/"));
  }

  /** The device file of a chip select. */
  public static String spiDevice(int bus, int chipSelect) {
    return "/dev/spidev" + bus + "." + chipSelect;
  }

  /** Whether the machine is any model of Raspberry Pi. */
  public boolean isRaspberryPi() {
    return model().startsWith(RASPBERRY_PI);
  }

  /** The board's name, such as "Raspberry Pi 5 Model B Rev 1.0", or nothing. */
  public String model() {
    String model = text("/proc/device-tree/model");
    if (!model.isEmpty()) {
      return model;
    }
    // A container hides the device tree, but the Pi's kernel repeats the name here.
    String cpuinfo = text("/proc/cpuinfo");
    int start = cpuinfo.indexOf(RASPBERRY_PI);
    return start < 0 ? "" : cpuinfo.substring(start).lines().findFirst().orElse("");
  }

  /** Whether the processor is that of a Pi 1 or a first Pi Zero, too old for Pi4J's GPIO. */
  public boolean isArmV6() {
    return text("/proc/cpuinfo").contains("ARMv6");
  }

  /** The most bytes that spidev takes in one write. */
  public int bufsiz() {
    try {
      long bufsiz = Long.parseLong(text("/sys/module/spidev/parameters/bufsiz"));
      return bufsiz > 0 ? (int) Math.min(bufsiz, Integer.MAX_VALUE) : Bus.DEFAULT_MAX_WRITE;
    } catch (NumberFormatException e) {
      return Bus.DEFAULT_MAX_WRITE;
    }
  }

  /** Where a file with an absolute name is found. */
  public Path path(String file) {
    return root.resolve(file.substring(1));
  }

  /** A small file's text with the device tree's NUL bytes as spaces, or nothing if unreadable. */
  public String text(String file) {
    try (InputStream in = new FileInputStream(path(file).toFile())) {
      return new String(in.readNBytes(MAX_FILE_BYTES), UTF_8).replace('\0', ' ').stripTrailing();
    } catch (IOException e) {
      return "";
    }
  }
}
