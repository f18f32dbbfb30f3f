package dev.edgewalk.math;

/** Sine by its Taylor series and arc tangent by CORDIC, each with guard bits past 16.16. */
final class Trigonometry {
  static final long RIGHT_ANGLE = 90L * Fixed.ONE;

  private static final long RADIANS_PER_DEGREE_Q46 = 1228166276394L;
  private static final long ONE_Q30 = 1L << 30;

  /** atan(2^-i) in degrees, with 40 fraction bits. */
  private static final long[] ARC_TANGENTS_Q40 = {
    49478023249920L,
    29208582661662L,
    15433012903280L,
    7834038323712L,
    3932221230125L,
    1968027526446L,
    984253903256L,
    492156985618L,
    246082247574L,
    123041593148L,
    61520855245L,
    30760434956L,
    15380218395L,
    7690109312L,
    3845054670L,
    1922527337L,
    961263669L,
    480631834L,
    240315917L,
    120157959L,
    60078979L,
    30039490L,
    15019745L,
    7509872L,
    3754936L,
    1877468L,
    938734L,
    469367L,
    234684L,
    117342L,
    58671L,
    29335L,
    14668L,
    7334L,
    3667L,
    1833L
  };

  private Trigonometry() {}

  static int sin(long degrees) {
    long angle = Math.floorMod(degrees, 4 * RIGHT_ANGLE);
    boolean negative = angle > 2 * RIGHT_ANGLE;
    if (negative) {
      angle -= 2 * RIGHT_ANGLE;
    }
    angle = Math.min(angle, 2 * RIGHT_ANGLE - angle);
    long x = (angle * RADIANS_PER_DEGREE_Q46) >> 32;
    long square = (x * x) >> 30;
    // Horner's form of x - x^3/3! + ... + x^13/13!, in 2.30.
    long sum = ONE_Q30 - square / (12 * 13);
    sum = ONE_Q30 - ((square * sum) >> 30) / (10 * 11);
    sum = ONE_Q30 - ((square * sum) >> 30) / (8 * 9);
    sum = ONE_Q30 - ((square * sum) >> 30) / (6 * 7);
    sum = ONE_Q30 - ((square * sum) >> 30) / (4 * 5);
    sum = ONE_Q30 - ((square * sum) >> 30) / (2 * 3);
    int sine = (int) ((x * sum + (1L << 43)) >> 44);
    return negative ? -sine : sine;
  }

  static int atan2(int y, int x) {
    long across = Math.abs((long) x);
    long down = Math.abs((long) y);
    if ((across | down) == 0) {
      return 0;
    }
    // 60 bits leave room for the gain of 1.65 on a diagonal.
    int shift = Long.numberOfLeadingZeros(across | down) - 4;
    across <<= shift;
    down <<= shift;
    long angle = 0;
    for (int i = 0; i < ARC_TANGENTS_Q40.length; i++) {
      long turn = down >= 0 ? 1 : -1;
      long nextAcross = across + turn * (down >> i);
      down -= turn * (across >> i);
      across = nextAcross;
      angle += turn * ARC_TANGENTS_Q40[i];
    }
    long inQuadrant = (angle + (1L << 23)) >> 24;
    long inHalf = x < 0 ? 2 * RIGHT_ANGLE - inQuadrant : inQuadrant;
    return (int) (y < 0 ? -inHalf : inHalf);
  }
}
