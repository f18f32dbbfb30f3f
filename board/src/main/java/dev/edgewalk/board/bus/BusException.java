package dev.edgewalk.board.bus;

import dev.edgewalk.EdgewalkException;
import org.jspecify.annotations.Nullable;

/** A device or pin could not be opened, or a write failed or fell short. */
public final class BusException extends EdgewalkException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception with a message for a person. */
  public BusException(String message) {
    super(message);
  }

  /** Makes an exception with a message for a person and the failure behind it. */
  public BusException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
