package dev.edgewalk.text;

/**
 * Finds where wrapped lines end, without allocating, for programs that lay out lines themselves.
 *
 * <p>A line ends at LF, CR, CRLF or a Unicode line or paragraph separator. One that is too wide
 * breaks at spaces, after a hyphen, or between Chinese or Japanese characters; Korean breaks
 * between words. A word wider than the line is split, and every line takes at least one character.
 */
public final class LineBreaker {
  private static final int ZERO_WIDTH_SPACE = 0x200B;
  private static final String NEVER_FIRST = "、。，．：；？！）」』】〉》ー々,.:;?!)";
  private static final String NEVER_LAST = "（「『【〈《(";

  private LineBreaker() {}

  /** The index after the last char of the line that begins at {@code start}. */
  public static int lineEnd(CharSequence text, int start, Font font, int width) {
    long pen = 0;
    int lastBreak = start;
    int previous = ' ';
    for (int i = start; i < text.length(); ) {
      int codePoint = Character.codePointAt(text, i);
      if (endsLine(codePoint)) {
        return i;
      }
      long before = pen;
      pen = font.penAfterFx(pen, codePoint);
      if (!isSpace(previous) && mayBreak(previous, codePoint)) {
        lastBreak = i;
      }
      if (pen > before && i > start && Font.wholePixels(pen) > width) {
        return lastBreak > start ? lastBreak : i;
      }
      previous = codePoint;
      i += Character.charCount(codePoint);
    }
    return text.length();
  }

  /** Where the next line begins, past the spaces and the line end that follow {@code end}. */
  public static int nextStart(CharSequence text, int end) {
    int i = end;
    while (i < text.length() && isSpace(text.charAt(i))) {
      i++;
    }
    if (i == text.length() || !endsLine(text.charAt(i))) {
      return i;
    }
    boolean pair = text.charAt(i) == '\r' && i + 1 < text.length() && text.charAt(i + 1) == '\n';
    return i + (pair ? 2 : 1);
  }

  /** Whether a line may end before an index, from 1 to the last, without splitting a word. */
  public static boolean mayBreak(CharSequence text, int index) {
    return mayBreak(Character.codePointBefore(text, index), Character.codePointAt(text, index));
  }

  static boolean endsLine(int codePoint) {
    return codePoint == '\n' || codePoint == '\r' || codePoint == 0x2028 || codePoint == 0x2029;
  }

  private static boolean isSpace(int codePoint) {
    return codePoint == ' ' || codePoint == '\t' || codePoint == 0x3000;
  }

  private static boolean mayBreak(int before, int after) {
    if (isSpace(after) || before == ZERO_WIDTH_SPACE) {
      return true;
    }
    if (before == '-' || before == '–' || before == '—') {
      return Character.isLetter(after);
    }
    return (isUnspaced(before) || isUnspaced(after))
        && Character.getType(after) != Character.NON_SPACING_MARK
        && NEVER_FIRST.indexOf(after) < 0
        && NEVER_LAST.indexOf(before) < 0;
  }

  /** Ideographs, kana and their punctuation, which are written without spaces. */
  private static boolean isUnspaced(int codePoint) {
    return codePoint >= 0x3000 && (codePoint < 0x3100 || Character.isIdeographic(codePoint));
  }
}
