package dev.edgewalk.board.pi;

import com.pi4j.io.exception.IOAlreadyExistsException;
import dev.edgewalk.board.bus.BusException;
import org.jspecify.annotations.Nullable;

/** Puts what Pi4J and the kernel report into words that give the cause and the cure. */
final class Faults {
  private static final int SPI0_MISO_PIN = 9;

  private Faults() {}

  static BusException write(String device, String reason, @Nullable Throwable cause) {
    return new BusException(
        "a write to " + device + " failed (" + reason + "); 'dmesg' may tell why", cause);
  }

  static BusException shortWrite(String device, int written, int length) {
    return write(device, "only " + written + " of " + length + " bytes were sent", null);
  }

  static BusException pin(int pin, Throwable cause) {
    return new BusException("GPIO " + pin + " stopped working (" + reason(cause) + ")", cause);
  }

  /** A pin could not be claimed. The holder is the name under which it is held, or nothing. */
  static BusException claim(int pin, String role, String holder, Throwable cause) {
    String name = "GPIO " + pin + " (" + role + ")";
    String reason = reason(cause);
    String message;
    if (cause instanceof IOAlreadyExistsException) {
      message = name + " is busy: its number is taken in the Pi4J context; release it there first";
    } else if (holder.startsWith("edgewalk")) {
      message = heldByEdgewalk(name);
    } else if (!holder.isEmpty() || reason.contains("busy")) {
      String by = holder.isEmpty() ? "another program or a kernel overlay" : "'" + holder + "'";
      message =
          name + " is busy: " + by + " holds it; stop that, or name another pin in a board file";
    } else if (reason.contains("Permission denied")) {
      message =
          "/dev/gpiochip*: permission denied; run 'sudo usermod -aG gpio $USER' and log in again";
    } else if (pin == SPI0_MISO_PIN && reason.contains("Invalid argument")) {
      message =
          name + " is held by SPI 0; add 'dtoverlay=spi0-2cs,no_miso' to config.txt and reboot";
    } else {
      message = name + " cannot be claimed (" + reason + "); run 'edgewalk doctor'";
    }
    return new BusException(message, cause);
  }

  static String heldByEdgewalk(String deviceOrPin) {
    return deviceOrPin
        + " is busy: another Edgewalk display has it; close that, or end its program"
        + "\n(for the service: 'sudo systemctl stop edgewalk')";
  }

  static BusException nativeCode(LinkageError cause) {
    return new BusException(
        "the native code of Pi4J or JNA did not load ("
            + reason(cause)
            + ")\nIt needs Raspberry Pi OS Bookworm or later, and a java.io.tmpdir that is writable"
            + " and not mounted noexec.",
        cause);
  }

  /** The last line of the innermost message, which is where Pi4J leaves the system's words. */
  static String reason(Throwable failure) {
    Throwable inner = failure;
    while (inner.getCause() != null) {
      inner = inner.getCause();
    }
    String message = inner.getMessage() == null ? inner.toString() : inner.getMessage().strip();
    return message.substring(message.lastIndexOf('\n') + 1).strip();
  }
}
