package dev.edgewalk.formats.wkt;

import dev.edgewalk.FileException;
import dev.edgewalk.internal.io.Wording;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Cuts lines into punctuation marks and the words and numbers between them. */
final class Tokens {
  private static final String PUNCTUATION = "(),;=";

  private final Supplier<@Nullable String> lines;
  private final String name;
  private String line = "";
  private long lineNumber;
  private int start;
  private int end;
  private String current = "";

  /** The supplier gives null after the last line. */
  Tokens(Supplier<@Nullable String> lines, String name) {
    this.lines = lines;
    this.name = name;
    advance();
  }

  /** The token at hand; empty at the end of the text. */
  String current() {
    return current;
  }

  boolean isWord() {
    return !current.isEmpty() && !isPunctuation(current.charAt(0));
  }

  /** Passes the token at hand if it is this one, in any letter case. */
  boolean accept(String token) {
    boolean found = current.equalsIgnoreCase(token);
    if (found) {
      advance();
    }
    return found;
  }

  /** Passes a token, or fails with what was wanted in its place. */
  void expect(String token, String wanted) {
    if (!accept(token)) {
      throw unexpected(wanted);
    }
  }

  void advance() {
    start = end;
    while (start == line.length() || isSpace(line.charAt(start))) {
      if (start < line.length()) {
        start++;
      } else if (!nextLine()) {
        end = start;
        current = "";
        return;
      }
    }
    end = start + 1;
    if (!isPunctuation(line.charAt(start))) {
      while (end < line.length()
          && !isSpace(line.charAt(end))
          && !isPunctuation(line.charAt(end))) {
        end++;
      }
    }
    current = line.substring(start, end);
  }

  FileException unexpected(String wanted) {
    String found = current.isEmpty() ? "the text ends" : "found " + Wording.quote(current);
    return error("expected " + wanted + ", but " + found);
  }

  /** An error at the token at hand, as {@code name:line:column: problem}. */
  FileException error(String problem) {
    return new FileException(name + ":" + Math.max(1, lineNumber) + ":" + (start + 1), problem);
  }

  private boolean nextLine() {
    String next = lines.get();
    if (next == null) {
      return false;
    }
    line = next;
    lineNumber++;
    start = 0;
    return true;
  }

  private static boolean isPunctuation(char c) {
    return PUNCTUATION.indexOf(c) >= 0;
  }

  /** Text copied from a page brings no-break and zero-width spaces. */
  private static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }
}
