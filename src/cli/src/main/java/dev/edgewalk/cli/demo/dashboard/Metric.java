package dev.edgewalk.cli.demo.dashboard;

import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.text.Numbers;
import java.util.List;

/** What the dashboard can show, with each figure's unit. */
enum Metric {
  /** Tenths of a percent. */
  CPU("CPU", 0x38BDF8, "100%"),
  /** Tenths of a percent. */
  MEMORY("MEM", 0xC084FC, "100%"),
  /** Tenths of a degree Celsius. */
  TEMPERATURE("TEMP", 0xFB923C, "100°"),
  /** Tenths of a percent. */
  DISK("DISK", 0xFACC15, "100%"),
  /** Bytes a second. */
  RECEIVED("NET IN", 0x4ADE80, "888 MB/s"),
  /** Bytes a second. */
  SENT("NET OUT", 0xF472B6, "888 MB/s"),
  /** Hundredths. */
  LOAD("LOAD", 0x2DD4BF, "88.88"),
  /** Seconds. */
  UPTIME("UP", 0x94A3B8, "88d 88h"),
  /** Minutes since midnight. */
  CLOCK("", 0, "00:00");

  /** A figure that this machine does not give. */
  static final long UNKNOWN = Long.MIN_VALUE;

  /** The figure that fills a gauge or a chart. */
  static final int FULL_SCALE = 1000;

  /** Every character that {@link #append} writes. */
  static final String CHARACTERS = "0123456789-.:%° /BkMGTPEdhms";

  private static final List<String> RATE_UNITS =
      List.of("B/s", "kB/s", "MB/s", "GB/s", "TB/s", "PB/s", "EB/s");

  final String label;
  final int color;

  /** A text as wide as any usual figure's, to choose a font by. */
  final String widest;

  Metric(String label, int rgb, String widest) {
    this.label = label;
    this.color = Rgb565.fromRgb(rgb);
    this.widest = widest;
  }

  /** How much of a total is not free, on the full scale. */
  static long usedShare(long free, long total) {
    return total <= 0 ? UNKNOWN : (total - Math.max(0, Math.min(total, free))) * FULL_SCALE / total;
  }

  StringBuilder append(long value, StringBuilder out) {
    if (value == UNKNOWN) {
      return out.append('-');
    }
    return switch (this) {
      case CPU, MEMORY, DISK -> out.append(Math.floorDiv(value + 5, 10)).append('%');
      case TEMPERATURE -> out.append(Math.floorDiv(value + 5, 10)).append('°');
      case RECEIVED, SENT -> appendRate(value, out);
      case LOAD -> Numbers.appendDecimal(value, 2, out);
      case UPTIME -> appendDuration(value, out);
      case CLOCK -> appendTwoDigits(value % 60, appendTwoDigits(value / 60, out).append(':'));
    };
  }

  private static StringBuilder appendRate(long bytes, StringBuilder out) {
    int prefix = 0;
    long unit = 1;
    for (; bytes / unit >= 1000; unit *= 1000) {
      prefix++;
    }
    boolean tenths = prefix > 0 && bytes / unit < 10;
    Numbers.appendDecimal(tenths ? bytes / (unit / 10) : bytes / unit, tenths ? 1 : 0, out);
    return out.append(' ').append(RATE_UNITS.get(prefix));
  }

  private static StringBuilder appendDuration(long seconds, StringBuilder out) {
    long hours = seconds / 3600;
    return hours >= 24
        ? out.append(hours / 24).append("d ").append(hours % 24).append('h')
        : out.append(hours).append("h ").append(seconds / 60 % 60).append('m');
  }

  private static StringBuilder appendTwoDigits(long value, StringBuilder out) {
    return out.append(value / 10).append(value % 10);
  }
}
