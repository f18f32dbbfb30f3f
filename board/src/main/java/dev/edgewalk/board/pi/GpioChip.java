package dev.edgewalk.board.pi;

import com.pi4j.boardinfo.datareader.BoardCodeReader;
import com.pi4j.boardinfo.definition.BoardModel;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
      initialize(gpiod);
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
   * Pi4J refuses a Pi that is missing from its list of revisions, although it finds the chip by its
   * label on all of them. For such a Pi it is shown a name that it knows, for the moment.
   */
  private static synchronized void initialize(GpioDContext gpiod) {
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
}
