package dev.edgewalk.cli.boards;

import dev.edgewalk.board.profile.Board;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What {@code boards NAME} prints: the wiring, and the settings in a profile's own words. */
final class BoardSheet {
  // Where each BCM GPIO is on the 40-pin header.
  private static final int[] HEADER_PIN = {
    27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18,
    22, 37, 13
  };
  private static final int POWER_PIN = 17;
  private static final int GROUND_PIN = 20;

  private final Board board;
  private final PrintWriter out;

  private BoardSheet(Board board, PrintWriter out) {
    this.board = board;
    this.out = out;
  }

  static void print(Board board, PrintWriter out) {
    BoardSheet sheet = new BoardSheet(board, out);
    sheet.summary();
    out.println();
    sheet.wiring();
    out.println();
    sheet.settings();
  }

  private void summary() {
    out.println(board.name() + (board.description().isEmpty() ? "" : ": " + board.description()));
    String depths =
        IntStream.of(12, 16, 18)
            .filter(board.controller()::supportsDepth)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining("/"));
    out.printf(
        Locale.ROOT,
        "%dx%d upright, %s bits a pixel, on /dev/spidev%d.%d%n",
        board.width(),
        board.height(),
        depths,
        board.spiBus(),
        board.chipSelect());
  }

  private void wiring() {
    row("Signal", "BCM", "Header pin");
    row("Power (VCC)", "3.3 V", POWER_PIN);
    row("Ground (GND)", "ground", GROUND_PIN);
    pin("Data (MOSI, DIN, SDA)", board.mosiPin());
    pin("Clock (SCLK, CLK, SCL)", board.clockPin());
    pin("Chip select (CS)", board.chipSelectPin());
    pin("Data/command (DC, A0)", board.dcPin());
    pin("Reset (RST, RES)", board.resetPin());
    pin("Backlight (BL, LED)", board.backlightPin());
    for (int i = 0; i < board.buttonNames().size(); i++) {
      pin("Button " + board.buttonNames().get(i), board.buttonPin(i));
    }
  }

  private void settings() {
    out.println("Settings that a profile can change:");
    setting("controller", board.controller());
    setting("memory", board.memoryWidth() + "x" + board.memoryHeight());
    setting("glass", board.glassWidth() + "x" + board.glassHeight());
    setting("offset", board.offsetX() + "," + board.offsetY());
    flag("invert", board.inverted());
    flag("bgr", board.bgr());
    flag("mirrored", board.mirrored());
    flag("round", board.round());
    setting("upright", board.upright());
    setting("spi-mode", board.spiMode());
    setting("spi-clock", decimal(board.spiClockHz(), 6) + "MHz");
    setting("write-cost", decimal(board.writeNanos(), 3) + "us");
    setting("toggle-cost", decimal(board.toggleNanos(), 3) + "us");
  }

  private void pin(String signal, OptionalInt gpio) {
    gpio.ifPresentOrElse(number -> pin(signal, number), () -> row(signal, "none", "-"));
  }

  private void pin(String signal, int gpio) {
    row(signal, "GPIO " + gpio, HEADER_PIN[gpio]);
  }

  private void row(String signal, String bcm, Object header) {
    out.printf(Locale.ROOT, "%-24s %-9s %s%n", signal, bcm, header);
  }

  private void flag(String key, boolean value) {
    setting(key, value ? "yes" : "no");
  }

  private void setting(String key, Object value) {
    out.println("  " + key + " = " + value);
  }

  private static String decimal(int value, int decimals) {
    return BigDecimal.valueOf(value, decimals).stripTrailingZeros().toPlainString();
  }
}
