package dev.edgewalk.board.profile;

import java.util.Locale;
import java.util.Map;

/** Refuses a profile whose values are each fine but cannot be right together. */
final class ProfileChecks {
  private final Facts facts;
  private final Settings settings;
  private final String[] keyOfPin = new String[Values.LAST_HEADER_GPIO + 1];
  private final String[] useOfPin = new String[Values.LAST_HEADER_GPIO + 1];

  private ProfileChecks(Facts facts, Settings settings) {
    this.facts = facts;
    this.settings = settings;
  }

  static void check(Facts facts, Settings settings) {
    ProfileChecks checks = new ProfileChecks(facts, settings);
    checks.checkGeometry();
    checks.checkPins();
  }

  private void checkGeometry() {
    Controller chip = facts.controller;
    int width = facts.memoryWidth();
    int height = facts.memoryHeight();
    if (width > chip.memoryWidth() || height > chip.memoryHeight()) {
      String problem = "memory %dx%d is more than the %s's %dx%d";
      throw settings.error(
          format(problem, width, height, chip, chip.memoryWidth(), chip.memoryHeight()),
          "memory",
          "controller");
    }
    int spareX = width - facts.glassWidth;
    int spareY = height - facts.glassHeight;
    if (spareX < 0 || spareY < 0) {
      String problem = "glass %dx%d does not fit the %s's memory of %dx%d";
      if (facts.glassHeight <= width && facts.glassWidth <= height) {
        problem += "; give its size in portrait and turn it with 'upright = 90'";
      }
      throw settings.error(
          format(problem, facts.glassWidth, facts.glassHeight, chip, width, height),
          "glass",
          "memory",
          "controller");
    }
    if (facts.offsetX > spareX || facts.offsetY > spareY) {
      String problem = "offset %d,%d puts the glass outside the memory of %dx%d; the most is %d,%d";
      throw settings.error(
          format(problem, facts.offsetX, facts.offsetY, width, height, spareX, spareY),
          "offset",
          "glass",
          "memory",
          "controller");
    }
  }

  private void checkPins() {
    int bus = facts.spiBus;
    if (facts.chipSelect >= SpiPins.chipSelects(bus)) {
      throw settings.error(
          format("SPI%d has no chip select %d; use 0 or 1", bus, facts.chipSelect),
          "chip-select",
          "spi-bus");
    }
    // MISO stays free: nothing is read, and Pimoroni's boards use it for DC.
    claim(SpiPins.mosi(bus), "spi-bus", "SPI data");
    claim(SpiPins.clock(bus), "spi-bus", "the SPI clock");
    claim(SpiPins.chipSelect(bus, facts.chipSelect), "chip-select", "the chip select");
    claim(facts.dcPin, "dc", "dc");
    claim(facts.resetPin, "reset", "reset");
    claim(facts.backlightPin, "backlight", "backlight");
    for (Map.Entry<String, Integer> button : facts.buttons.entrySet()) {
      String key = ProfileReader.BUTTON + button.getKey();
      claim(button.getValue(), key, key);
    }
  }

  private void claim(int pin, String key, String use) {
    if (pin == Facts.NO_PIN) {
      return;
    }
    if (keyOfPin[pin] != null) {
      String problem = "GPIO %d is used twice, for %s and for %s; give each its own pin";
      throw settings.error(format(problem, pin, useOfPin[pin], use), key, keyOfPin[pin]);
    }
    keyOfPin[pin] = key;
    useOfPin[pin] = use;
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
