package dev.edgewalk;

import org.jspecify.annotations.Nullable;

/**
 * A failure whose cause lies outside the program: a file, a setting or the hardware. The message is
 * one or two lines that give the cause and the cure, fit to show a person as it is.
 */
public class EdgewalkException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception with a message for a person. */
  public EdgewalkException(String message) {
    super(message);
  }

  /** Makes an exception with a message for a person and the failure behind it. */
  public EdgewalkException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
