package dev.edgewalk.board.profile;

import dev.edgewalk.EdgewalkException;
import dev.edgewalk.internal.io.Wording;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/**
 * The facts of one LCD board, read from a profile: controller, glass and wiring. Immutable.
 *
 * <p>The glass is described in its native position, with memory row 0 at the top. Pins are BCM GPIO
 * numbers. docs/boards.md describes the file format.
 */
public final class Board {
  /** The slowest SPI clock that a profile or an option may ask for. */
  public static final int MIN_SPI_CLOCK_HZ = 100_000;

  /** The fastest SPI clock that a profile or an option may ask for. */
  public static final int MAX_SPI_CLOCK_HZ = 250_000_000;

  private final String name;
  private final Facts facts;
  private final List<String> buttonNames;
  private final int spiClockHz;

  private Board(String name, Facts facts, int spiClockHz) {
    this.name = name;
    this.facts = facts;
    this.buttonNames = List.copyOf(facts.buttons.keySet());
    this.spiClockHz = spiClockHz;
  }

  /** The names of the built-in boards. */
  public static List<String> names() {
    return ProfileReader.BUILT_IN;
  }

  /**
   * A built-in board, in any letter case.
   *
   * @throws EdgewalkException with a suggestion, if there is none of that name
   */
  public static Board named(String name) {
    String known = ProfileReader.builtInName(name);
    if (known == null) {
      throw new EdgewalkException(ProfileReader.unknownBoard(name));
    }
    Facts facts = ProfileReader.readBuiltIn(known);
    return new Board(known, facts, facts.spiClockHz);
  }

  /**
   * Reads a profile of at most 1 MiB.
   *
   * @throws dev.edgewalk.FileException naming the line, if it cannot be read or cannot be right
   */
  public static Board load(Path file) {
    Facts facts = ProfileReader.read(file);
    return new Board(String.valueOf(file.getFileName()), facts, facts.spiClockHz);
  }

  /** The built-in board of this name, or else the profile in this file. */
  public static Board of(String nameOrFile) {
    boolean isFile =
        nameOrFile.contains("/")
            || nameOrFile.contains(File.separator)
            || nameOrFile.endsWith(".board")
            || new File(nameOrFile).isFile();
    if (!isFile || ProfileReader.builtInName(nameOrFile) != null) {
      return named(nameOrFile);
    }
    try {
      return load(Path.of(nameOrFile));
    } catch (InvalidPathException e) {
      throw new EdgewalkException(Wording.quote(nameOrFile) + " is not a valid file name", e);
    }
  }

  /**
   * Reads a clock as profiles write it: {@code 62.5MHz}, {@code 500 kHz} or {@code 40000000}. A
   * bare number below 1000 is in MHz.
   *
   * @return the clock in Hz
   * @throws IllegalArgumentException with a message for a person
   */
  public static int parseSpiClock(String text) {
    return Values.hertz(text);
  }

  /** This board with another SPI clock. */
  public Board withSpiClockHz(int hertz) {
    return new Board(name, facts, Values.checkClock(hertz));
  }

  /** The built-in name, or the profile's file name. */
  public String name() {
    return name;
  }

  /** The maker and product, in one line. */
  public String description() {
    return facts.description;
  }

  /** The controller chip. */
  public Controller controller() {
    return facts.controller;
  }

  /** The columns of the controller's memory, as it is strapped on this board. */
  public int memoryWidth() {
    return facts.memoryWidth();
  }

  /** The rows of the controller's memory, as it is strapped on this board. */
  public int memoryHeight() {
    return facts.memoryHeight();
  }

  /** The width of the glass in its native position. */
  public int glassWidth() {
    return facts.glassWidth;
  }

  /** The height of the glass in its native position. */
  public int glassHeight() {
    return facts.glassHeight;
  }

  /** The first memory column that the glass shows. */
  public int offsetX() {
    return facts.offsetX;
  }

  /** The first memory row that the glass shows. */
  public int offsetY() {
    return facts.offsetY;
  }

  /** Whether the glass needs the controller's inversion to look normal, as most IPS glass does. */
  public boolean inverted() {
    return facts.inverted;
  }

  /** Whether the glass has blue where the controller expects red. */
  public boolean bgr() {
    return facts.bgr;
  }

  /** Whether the glass shows memory columns from right to left. */
  public boolean mirrored() {
    return facts.mirrored;
  }

  /** Whether the glass is a disc that hides the corners. */
  public boolean round() {
    return facts.round;
  }

  /** How many degrees clockwise a picture is turned on the native glass to look upright. */
  public int upright() {
    return facts.upright;
  }

  /** The width in pixels with the board upright. */
  public int width() {
    return facts.upright % 180 == 0 ? facts.glassWidth : facts.glassHeight;
  }

  /** The height in pixels with the board upright. */
  public int height() {
    return facts.upright % 180 == 0 ? facts.glassHeight : facts.glassWidth;
  }

  /** The B of {@code /dev/spidevB.C}. */
  public int spiBus() {
    return facts.spiBus;
  }

  /** The C of {@code /dev/spidevB.C}. */
  public int chipSelect() {
    return facts.chipSelect;
  }

  /** The SPI mode, 0 to 3. */
  public int spiMode() {
    return facts.spiMode;
  }

  /** The SPI clock to ask for. */
  public int spiClockHz() {
    return spiClockHz;
  }

  /** The pin that carries the SPI bus's data to the board. */
  public int mosiPin() {
    return SpiPins.mosi(facts.spiBus);
  }

  /** The pin that carries the SPI bus's clock. */
  public int clockPin() {
    return SpiPins.clock(facts.spiBus);
  }

  /** The pin that the kernel uses for this chip select, unless an overlay moves it. */
  public int chipSelectPin() {
    return SpiPins.chipSelect(facts.spiBus, facts.chipSelect);
  }

  /** The data/command pin. */
  public int dcPin() {
    return facts.dcPin;
  }

  /** The reset pin, active low, if it is wired. */
  public OptionalInt resetPin() {
    return wired(facts.resetPin);
  }

  /** The backlight pin, lit when high, if it is wired. */
  public OptionalInt backlightPin() {
    return wired(facts.backlightPin);
  }

  /** The buttons' names. A button's place in this list is its index. */
  public List<String> buttonNames() {
    return buttonNames;
  }

  /** A button's pin, which needs a pull-up and reads low when pressed. */
  public int buttonPin(int index) {
    return facts.buttons.getOrDefault(buttonNames.get(index), Facts.NO_PIN);
  }

  /** The fixed cost of one SPI write, for the model of bus time. */
  public int writeNanos() {
    return facts.writeNanos;
  }

  /** The cost of one change of the DC pin, for the model of bus time. */
  public int toggleNanos() {
    return facts.toggleNanos;
  }

  @Override
  public String toString() {
    return name;
  }

  private static OptionalInt wired(int pin) {
    return pin == Facts.NO_PIN ? OptionalInt.empty() : OptionalInt.of(pin);
  }
}
