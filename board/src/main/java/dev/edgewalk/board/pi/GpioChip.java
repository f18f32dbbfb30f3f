package dev.edgewalk.board.pi;

import com.pi4j.boardinfo.datareader.BoardCodeReader;
import com.pi4j.boardinfo.definition.BoardModel;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The header's GPIO chip, through Pi4J's gpiod library. Pi4J's providers share one handle in the
 * whole process, and closing any context frees the lines of all; so each bus has its own.
 */
final class GpioChip implements AutoCloseable {
  private final GpioDContext gpiod = new GpioDContext();
  private boolean open;

  /** A line of the chip, not yet claimed. The chip is opened for the first. */
  GpioLine line(int pin) {
    if (!open) {
      open(gpiod);
      open = true;
    }
    return gpiod.getOrOpenLine(pin);
  }

  /** The name under which somebody holds a pin, or nothing. */
  String holder(int pin) {
    try {
      return open ? Objects.requireNonNullElse(line(pin).getConsumer(), "") : "";
    } catch (GpioDException noSuchLine) {
      return "";
    }
  }

  /** Releases every line. */
  @Override
  public void close() {
    gpiod.close();
  }

  /**
   * Pi4J opens every chip in the order of their names, and forgets those after the one it keeps.
   */
  private static synchronized void open(GpioDContext gpiod) {
    Map<Integer, String> before = openChips();
    initialize(gpiod);
    Map<Integer, String> opened = openChips();
    opened.keySet().removeAll(before.keySet());
    opened.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .skip(1)
        .forEach(forgotten -> LibC.close(forgotten.getKey()));
  }

  /**
   * Pi4J refuses a Pi that is missing from its list of revisions, although it finds the chip by its
   * label on all of them. For such a Pi it is shown a name that it knows, for the moment.
   */
  private static void initialize(GpioDContext gpiod) {
    if (BoardInfoHelper.runningOnRaspberryPi()) {
      gpiod.initialize();
      return;
    }
    try {
      Path model = Files.createTempFile("edgewalk-model", null);
      try {
        Files.writeString(model, BoardModel.MODEL_4_B.getLabel());
        readModelFrom(model.toString());
        gpiod.initialize();
      } finally {
        readModelFrom("/proc/device-tree/model");
        Files.delete(model);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void readModelFrom(String file) {
    BoardCodeReader.setModelFilePath(file);
    BoardInfoHelper.reinitialize();
  }

  /** This process's descriptors of GPIO chips, with each chip's name. */
  private static Map<Integer, String> openChips() {
    Map<Integer, String> chips = new HashMap<>();
    try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(Path.of("/proc/self/fd"))) {
      for (Path descriptor : descriptors) {
        String file = target(descriptor);
        if (file.contains("/dev/gpiochip")) {
          chips.put(Integer.valueOf(descriptor.getFileName().toString()), file);
        }
      }
    } catch (IOException e) {
      // Without /proc the forgotten descriptors stay open. They hold no pin.
      return new HashMap<>();
    }
    return chips;
  }

  private static String target(Path link) {
    try {
      return Files.readSymbolicLink(link).toString();
    } catch (IOException closedMeanwhile) {
      return "";
    }
  }
}
