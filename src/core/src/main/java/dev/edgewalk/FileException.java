package dev.edgewalk;

import org.jspecify.annotations.Nullable;

/** A file could not be read, understood or written. The message starts with its name. */
public final class FileException extends EdgewalkException {
  private static final long serialVersionUID = 1L;

  /** Reports a problem with a file as a whole, as {@code file: problem}. */
  public FileException(String file, String problem) {
    super(file + ": " + problem);
  }

  /** Reports a problem on a line counted from 1, as {@code file:line: problem}. */
  public FileException(String file, long line, String problem) {
    super(file + ":" + line + ": " + problem);
  }

  /** Reports a problem with a file as a whole, and keeps the failure behind it. */
  public FileException(String file, String problem, @Nullable Throwable cause) {
    super(file + ": " + problem, cause);
  }
}
