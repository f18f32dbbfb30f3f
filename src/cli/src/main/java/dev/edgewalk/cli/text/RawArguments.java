package dev.edgewalk.cli.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * In the C locale, as under systemd or cron, Java turns each byte of an argument that is not ASCII
 * into U+FFFD. Linux still has the bytes.
 */
final class RawArguments {
  private RawArguments() {}

  /** The arguments, in the order typed, with any that were spoilt read again as UTF-8. */
  static List<String> repair(List<String> arguments) {
    List<String> repaired = new ArrayList<>(arguments);
    if (String.join("", arguments).indexOf(0xFFFD) < 0) {
      return repaired;
    }
    String[] raw;
    try {
      raw =
          new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), ISO_8859_1).split("\0", -1);
    } catch (IOException notLinux) {
      return repaired;
    }
    for (int i = repaired.size() - 1, at = raw.length - 1; i >= 0 && at >= 0; at--) {
      byte[] bytes = raw[at].getBytes(ISO_8859_1);
      if (new String(bytes, US_ASCII).equals(repaired.get(i))) {
        repaired.set(i--, new String(bytes, UTF_8));
      }
    }
    return repaired;
  }
}
