package dev.edgewalk.cli.style;

import dev.edgewalk.text.Glyph;
import dev.edgewalk.text.GlyphSource;
import org.jspecify.annotations.Nullable;

/**
 * Writes all 11,172 Korean syllables, and their letters alone, from the strokes of the letters. The
 * script is regular enough for that, and it spares the command a font of several megabytes.
 */
final class Hangul implements GlyphSource {
  private static final String[] INITIALS =
      "ㄱ ㄱㄱ ㄴ ㄷ ㄷㄷ ㄹ ㅁ ㅂ ㅂㅂ ㅅ ㅅㅅ ㅇ ㅈ ㅈㅈ ㅊ ㅋ ㅌ ㅍ ㅎ".split(" ", -1);
  private static final String[] VOWELS =
      "ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ".split(" ", -1);
  private static final String[] FINALS =
      " ㄱ ㄱㄱ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅅㅅ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ".split(" ", -1);
  private static final String[] LONE_CONSONANTS =
      "ㄱ ㄱㄱ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄷㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅂ ㅂㅅ ㅅ ㅅㅅ ㅇ ㅈ ㅈㅈ ㅊ ㅋ ㅌ ㅍ ㅎ".split(" ", -1);
  private static final String LEVEL_VOWELS = "ㅗㅛㅜㅠㅡ";
  private static final char NONE = ' ';

  private final int em;

  Hangul(int em) {
    this.em = em;
  }

  @Override
  public @Nullable Glyph glyph(int codePoint) {
    Pen pen = new Pen(em);
    if (codePoint >= '가' && codePoint <= '힣') {
      int index = codePoint - '가';
      syllable(
          INITIALS[index / FINALS.length / VOWELS.length],
          VOWELS[index / FINALS.length % VOWELS.length],
          FINALS[index % FINALS.length],
          pen);
    } else if (codePoint >= 'ㄱ' && codePoint <= 'ㅎ') {
      Consonants.write(LONE_CONSONANTS[codePoint - 'ㄱ'], false, 16, 20, 84, 80, pen);
    } else if (codePoint >= 'ㅏ' && codePoint <= 'ㅣ') {
      syllable("", VOWELS[codePoint - 'ㅏ'], "", pen);
    } else {
      return null;
    }
    return pen.finish();
  }

  /** The initial stands left of an upright vowel and above a level one; a final goes beneath. */
  private static void syllable(String initial, String vowel, String last, Pen pen) {
    char level = LEVEL_VOWELS.indexOf(vowel.charAt(0)) >= 0 ? vowel.charAt(0) : NONE;
    char upright = level == NONE || vowel.length() == 2 ? vowel.charAt(vowel.length() - 1) : NONE;
    boolean closed = !last.isEmpty();
    boolean twin = initial.length() == 2;
    int room = ("ㅐㅒㅔㅖ".indexOf(upright) >= 0 ? 44 : 52) + (twin ? 4 : 0);
    int left = twin ? 4 : 9;
    int stemEnd = closed ? (last.equals("ㄴ") ? 70 : 56) : 98;
    if (level == NONE) {
      Consonants.write(initial, true, left, closed ? 8 : 14, room, closed ? 49 : 76, pen);
      uprightVowel(upright, closed ? 29 : 45, room, stemEnd, pen);
    } else {
      boolean hangs = level == 'ㅜ' || level == 'ㅠ';
      int bottom = closed ? 31 : hangs ? 41 : 52;
      int bar = closed ? (hangs ? 47 : 51) : hangs ? 60 : upright == NONE ? 84 : 77;
      int tip = hangs ? (closed ? 66 : 98) : bottom + (initial.equals("ㄱ") ? -2 : 5);
      int top = closed ? 3 : hangs ? 7 : 12;
      if (upright == NONE) {
        Consonants.write(initial, false, twin ? 14 : 20, top, twin ? 86 : 80, bottom, pen);
        levelVowel(level, 96, bar, tip, pen);
      } else {
        Consonants.write(initial, false, left + 2, top, room + 2, bottom, pen);
        levelVowel(level, room + 11, bar, tip, pen);
        int tick = hangs ? bar + (closed ? 11 : 17) : closed ? 31 : 47;
        uprightVowel(upright, tick, room, hangs && closed ? Math.max(62, stemEnd) : stemEnd, pen);
      }
    }
    int spread = last.length() == 2 ? 6 : 0;
    int shift = upright == NONE ? 0 : 3;
    int top = last.equals("ㅎ") || last.equals("ㅊ") ? 63 : 68;
    Consonants.write(last, false, 20 - spread + shift, top, 80 + spread / 2 + shift / 2, 97, pen);
  }

  private static void levelVowel(char vowel, int right, int bar, int tip, Pen pen) {
    int middle = (4 + right) / 2;
    pen.line(4, bar, right, bar);
    if (vowel == 'ㅗ' || vowel == 'ㅜ') {
      pen.line(middle, bar, middle, tip);
    } else if (vowel != 'ㅡ') {
      pen.line(middle - 16, bar, middle - 16, tip);
      pen.line(middle + 16, bar, middle + 16, tip);
    }
  }

  private static void uprightVowel(char vowel, int middle, int room, int bottom, Pen pen) {
    boolean twoStems = "ㅐㅒㅔㅖ".indexOf(vowel) >= 0;
    boolean pointsLeft = "ㅓㅔㅕㅖ".indexOf(vowel) >= 0;
    int stem = twoStems ? (pointsLeft ? 69 : 66) : vowel == 'ㅏ' || vowel == 'ㅑ' ? 77 : 83;
    pen.line(stem, twoStems ? 4 : 2, stem, twoStems ? bottom - 3 : bottom);
    if (twoStems) {
      pen.line(88, 2, 88, bottom);
    }
    int tip = pointsLeft ? room + (twoStems ? 6 : 9) : twoStems ? 88 : 97;
    if ("ㅑㅒㅕㅖ".indexOf(vowel) >= 0) {
      int gap = middle < 40 ? 10 : 14;
      pen.line(stem, middle - gap, tip, middle - gap);
      pen.line(stem, middle + gap, tip, middle + gap);
    } else if (vowel != 'ㅣ') {
      pen.line(stem, middle, tip, middle);
    }
  }
}
