package dev.edgewalk.cli.style;

/**
 * The strokes of Korean's fourteen consonants. A stroke is L for a chain of lines, Q for a curve or
 * O for a ring, then its points as pairs of digits: x and y from 0 to 8 across the letter's box.
 */
final class Consonants {
  private static final int GRID = 8;
  private static final double GAP = 13;

  private Consonants() {}

  /**
   * Writes none, one or two letters side by side in a box.
   *
   * @param swept whether they stand beside an upright vowel, where some sweep down to the left
   */
  static void write(
      String letters, boolean swept, int left, int top, int right, int bottom, Pen pen) {
    double width = letters.length() < 2 ? right - left : (right - left - GAP) / 2;
    for (int i = 0; i < letters.length(); i++) {
      for (String stroke : strokes(letters.charAt(i), swept).split(" ", -1)) {
        double[] p = new double[stroke.length() - 1];
        for (int at = 0; at < p.length; at += 2) {
          p[at] = left + i * (width + GAP) + width * (stroke.charAt(at + 1) - '0') / GRID;
          p[at + 1] = top + (double) (bottom - top) * (stroke.charAt(at + 2) - '0') / GRID;
        }
        draw(stroke.charAt(0), p, pen);
      }
    }
  }

  private static void draw(char kind, double[] p, Pen pen) {
    if (kind == 'Q') {
      pen.curve(p[0], p[1], p[2], p[3], p[4], p[5]);
    } else if (kind == 'O') {
      pen.ring(p[0], p[1], p[2], p[3]);
    } else {
      for (int at = 2; at < p.length; at += 2) {
        pen.line(p[at - 2], p[at - 1], p[at], p[at + 1]);
      }
    }
  }

  private static String strokes(char letter, boolean swept) {
    return switch (letter) {
      case 'ㄱ' -> swept ? "L0080 Q807608" : "L008088";
      case 'ㄴ' -> "L000888";
      case 'ㄷ' -> "L80000888";
      case 'ㄹ' -> "L008084040888";
      case 'ㅁ' -> "L0080880800";
      case 'ㅂ' -> "L00088880 L0383";
      case 'ㅅ' -> "Q404608 Q404688";
      case 'ㅇ' -> "O0088";
      case 'ㅈ' -> "L0080 Q404608 Q404688";
      case 'ㅊ' -> "L4042 L0282 Q424708 Q424788";
      case 'ㅋ' -> swept ? "L0080 Q808608 L0363" : "L008088 L0484";
      case 'ㅌ' -> "L80000888 L0474";
      case 'ㅍ' -> "L0080 L0888 L2028 L6068";
      default -> "L4042 L0282 O1478";
    };
  }
}
