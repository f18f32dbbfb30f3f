package dev.edgewalk.board.profile;

import static dev.edgewalk.internal.io.Wording.quote;

import dev.edgewalk.internal.io.TextLines;
import dev.edgewalk.internal.io.Wording;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a profile: {@code key = value} lines in any order, with {@code #} starting a comment. */
final class ProfileReader {
  static final List<String> BUILT_IN =
      List.of(
          "display-hat-mini",
          "pirate-audio",
          "mini-pitft-1.3",
          "mini-pitft-1.14",
          "pitft-2.8",
          "waveshare-1.3",
          "waveshare-1.44",
          "waveshare-1.28",
          "waveshare-2.0",
          "st7735",
          "ili9341",
          "ili9488",
          "st7796");

  static final String BUTTON = "button.";

  private static final int FORMAT = 1;
  private static final int MAX_BYTES = 1 << 20;
  private static final int MAX_BUTTON_NAME = 24;
  private static final List<String> KEYS =
      List.of(
          "format",
          "base",
          "description",
          "controller",
          "memory",
          "glass",
          "offset",
          "invert",
          "bgr",
          "mirrored",
          "round",
          "upright",
          "spi-bus",
          "chip-select",
          "spi-mode",
          "spi-clock",
          "dc",
          "reset",
          "backlight",
          "button.NAME",
          "write-cost",
          "toggle-cost");

  private final Settings settings;

  private ProfileReader(TextLines lines) {
    settings = new Settings(lines);
  }

  static @Nullable String builtInName(String typed) {
    String name = Values.lower(typed);
    return BUILT_IN.contains(name) ? name : null;
  }

  static String unknownBoard(String typed) {
    return "unknown board " + quote(typed) + "; " + Wording.suggest(typed, BUILT_IN);
  }

  static Facts readBuiltIn(String name) {
    InputStream in = Objects.requireNonNull(Board.class.getResourceAsStream(name + ".board"), name);
    try (TextLines lines = new TextLines(in, name, MAX_BYTES)) {
      return new ProfileReader(lines).facts();
    }
  }

  static Facts read(Path file) {
    try (TextLines lines = TextLines.open(file, MAX_BYTES)) {
      return new ProfileReader(lines).facts();
    }
  }

  private Facts facts() {
    checkFormat();
    Facts facts = base();
    for (Settings.Setting setting : settings.all()) {
      try {
        apply(setting, facts);
      } catch (IllegalArgumentException e) {
        throw settings.error(setting.key() + ": " + e.getMessage(), setting.key());
      }
    }
    if (settings.get("base") == null) {
      for (String key : List.of("controller", "glass", "dc")) {
        if (settings.get(key) == null) {
          throw settings.error(
              "'"
                  + key
                  + "' is missing; add it, or start from a built-in board with 'base = NAME'");
        }
      }
    }
    ProfileChecks.check(facts, settings);
    return facts;
  }

  /** A file that names no format is in the first. */
  private void checkFormat() {
    Settings.Setting format = settings.get("format");
    if (format != null && !format.value().equals(Integer.toString(FORMAT))) {
      throw settings.error(
          "format " + quote(format.value()) + " is unknown; this Edgewalk reads format " + FORMAT,
          "format");
    }
  }

  private Facts base() {
    Settings.Setting base = settings.get("base");
    if (base == null) {
      return new Facts();
    }
    String name = builtInName(base.value());
    if (name == null) {
      throw settings.error(unknownBoard(base.value()), "base");
    }
    return readBuiltIn(name);
  }

  private void apply(Settings.Setting setting, Facts facts) {
    String value = setting.value();
    switch (setting.key()) {
      case "format", "base" -> {}
      case "description" -> facts.description = printable(value);
      case "controller" -> facts.controller = Values.controller(value);
      case "memory" -> {
        int[] size = Values.pair(value, 1, "132x162");
        facts.strappedWidth = size[0];
        facts.strappedHeight = size[1];
      }
      case "glass" -> {
        int[] size = Values.pair(value, 1, "240x320");
        facts.glassWidth = size[0];
        facts.glassHeight = size[1];
      }
      case "offset" -> {
        int[] offset = Values.pair(value, 0, "52,40");
        facts.offsetX = offset[0];
        facts.offsetY = offset[1];
      }
      case "invert" -> facts.inverted = Values.flag(value);
      case "bgr" -> facts.bgr = Values.flag(value);
      case "mirrored" -> facts.mirrored = Values.flag(value);
      case "round" -> facts.round = Values.flag(value);
      case "upright" -> facts.upright = Values.rotation(value);
      case "spi-bus" -> facts.spiBus = Values.number(value, 0, SpiPins.LAST_BUS);
      case "chip-select" -> facts.chipSelect = Values.number(value, 0, 2);
      case "spi-mode" -> facts.spiMode = Values.number(value, 0, 3);
      case "spi-clock" -> facts.spiClockHz = Values.hertz(value);
      case "dc" -> facts.dcPin = Values.pin(value);
      case "reset" -> facts.resetPin = Values.pinOrNone(value);
      case "backlight" -> facts.backlightPin = Values.pinOrNone(value);
      case "write-cost" -> facts.writeNanos = Values.nanos(value);
      case "toggle-cost" -> facts.toggleNanos = Values.nanos(value);
      default -> applyButton(setting, facts);
    }
  }

  private void applyButton(Settings.Setting setting, Facts facts) {
    String key = setting.key();
    if (!key.startsWith(BUTTON)) {
      String cure =
          key.startsWith("button")
              ? "write a button as 'button.NAME = PIN'"
              : Wording.suggest(key, KEYS);
      throw settings.error("unknown key " + quote(setting.typedKey()) + "; " + cure, key);
    }
    String name = setting.typedKey().substring(BUTTON.length());
    if (!isButtonName(name)) {
      throw settings.error(
          "a button's name is 1 to 24 letters, digits, - or _, not " + quote(name), key);
    }
    for (String inherited : facts.buttons.keySet()) {
      if (inherited.equalsIgnoreCase(name)) {
        name = inherited;
      }
    }
    int pin = Values.pinOrNone(setting.value());
    if (pin != Facts.NO_PIN) {
      facts.buttons.put(name, pin);
    } else if (facts.buttons.remove(name) == null) {
      throw new IllegalArgumentException("the base has no such button to remove");
    }
    if (facts.buttons.size() > Values.LAST_HEADER_GPIO) {
      throw new IllegalArgumentException("there are more buttons than pins");
    }
  }

  private static boolean isButtonName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!Character.isLetterOrDigit(c) && c != '-' && c != '_') {
        return false;
      }
    }
    return !name.isEmpty() && name.length() <= MAX_BUTTON_NAME;
  }

  private static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
    }
    return new String(chars);
  }
}
