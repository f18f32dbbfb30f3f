package dev.edgewalk.board.profile;

import java.util.LinkedHashMap;
import java.util.Map;

/** A profile's values, at their defaults until a line sets them. Never changed once in a Board. */
final class Facts {
  static final int NO_PIN = -1;

  String description = "";
  Controller controller = Controller.ST7789;
  // 0 stands for all the memory that the controller has.
  int strappedWidth;
  int strappedHeight;
  int glassWidth;
  int glassHeight;
  int offsetX;
  int offsetY;
  boolean inverted;
  boolean bgr;
  boolean mirrored;
  boolean round;
  int upright;
  int spiBus;
  int chipSelect;
  int spiMode;
  int spiClockHz = 50_000_000;
  int dcPin = NO_PIN;
  int resetPin = NO_PIN;
  int backlightPin = NO_PIN;
  final Map<String, Integer> buttons = new LinkedHashMap<>();
  int writeNanos = 20_000;
  int toggleNanos = 5_000;

  int memoryWidth() {
    return strappedWidth == 0 ? controller.memoryWidth() : strappedWidth;
  }

  int memoryHeight() {
    return strappedHeight == 0 ? controller.memoryHeight() : strappedHeight;
  }
}
