package dev.edgewalk.draw;

import dev.edgewalk.internal.math.Affine;
import dev.edgewalk.internal.math.Wide;
import dev.edgewalk.internal.scan.RowShader;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Rgb565;

/**
 * Colours pixels by a gradient. A pixel's place along and across it has 32 fraction bits, and is
 * measured from pixel (0, 0), so that it does not depend on where a run starts.
 */
final class GradientShader implements RowShader {
  private static final int STEPS = 1 << Gradient.STEP_BITS;
  private static final int SPARE_BITS = 32 - Gradient.STEP_BITS;

  /** So many pixels away, in 16.16, that the change of place over them is a step in 32.32. */
  private static final long FAR = 1L << 32;

  private final Affine toPixels = new Affine();
  private int[] table = new int[0];
  private Gradient.Spread spread = Gradient.Spread.PAD;
  private boolean radial;
  private boolean dither;
  private long along;
  private long alongPerColumn;
  private long alongPerRow;
  private long across;
  private long acrossPerColumn;
  private long acrossPerRow;

  /** Takes a gradient as a transform places it. */
  GradientShader of(Gradient gradient, Affine transform) {
    Gradient.Frame frame = gradient.frame;
    table = gradient.table;
    spread = gradient.spread;
    radial = frame.radial();
    dither = gradient.dither;
    long a =
        Affine.dot(transform.xx(), frame.alongX(), transform.xy(), frame.alongY(), Fixed.SHIFT);
    long b =
        Affine.dot(transform.yx(), frame.alongX(), transform.yy(), frame.alongY(), Fixed.SHIFT);
    long c =
        Affine.dot(transform.xx(), frame.acrossX(), transform.xy(), frame.acrossY(), Fixed.SHIFT);
    long d =
        Affine.dot(transform.yx(), frame.acrossX(), transform.yy(), frame.acrossY(), Fixed.SHIFT);
    // A gradient too long for a 16.16 factor is measured in parts of 1 / 2^excess.
    long longest = Math.abs(a) | Math.abs(b) | Math.abs(c) | Math.abs(d);
    int excess = Math.max(0, 33 - Long.numberOfLeadingZeros(longest));
    toPixels.reset();
    toPixels.concatenate(
        (int) (a >> excess),
        (int) (b >> excess),
        (int) (c >> excess),
        (int) (d >> excess),
        transform.mapX(frame.x(), frame.y()) - Fixed.HALF,
        transform.mapY(frame.x(), frame.y()) - Fixed.HALF);
    if (toPixels.determinant() == 0) {
      spread = Gradient.Spread.PAD;
      radial = false;
      along = 1L << 32;
      alongPerColumn = 0;
      alongPerRow = 0;
      return this;
    }
    along = toPixels.unmapX(0, 0) << Fixed.SHIFT >> excess;
    across = toPixels.unmapY(0, 0) << Fixed.SHIFT >> excess;
    alongPerColumn = toPixels.unmapX(toPixels.tx() + FAR, toPixels.ty()) >> excess;
    acrossPerColumn = toPixels.unmapY(toPixels.tx() + FAR, toPixels.ty()) >> excess;
    alongPerRow = toPixels.unmapX(toPixels.tx(), toPixels.ty() + FAR) >> excess;
    acrossPerRow = toPixels.unmapY(toPixels.tx(), toPixels.ty() + FAR) >> excess;
    return this;
  }

  @Override
  public void shade(int y, int from, int to, short[] colors, byte[] alphas) {
    long u = along + y * alongPerRow + from * alongPerColumn + (1 << (SPARE_BITS - 1));
    long v = across + y * acrossPerRow + from * acrossPerColumn + (1 << (SPARE_BITS - 1));
    for (int x = from; x < to; x++, u += alongPerColumn, v += acrossPerColumn) {
      int argb = table[step(radial ? distance(u >> SPARE_BITS, v >> SPARE_BITS) : u >> SPARE_BITS)];
      alphas[x] = (byte) (argb >>> 24);
      colors[x] =
          (short)
              (dither
                  ? Rgb565.dither(argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF, x, y)
                  : Rgb565.fromRgb(argb));
    }
  }

  private int step(long place) {
    if (spread == Gradient.Spread.PAD) {
      return (int) Math.max(0, Math.min(STEPS, place));
    }
    return spread == Gradient.Spread.REPEAT
        ? (int) place & (STEPS - 1)
        : STEPS - Math.abs(((int) place & (2 * STEPS - 1)) - STEPS);
  }

  private static long distance(long u, long v) {
    long across = Math.min(Math.abs(u), Integer.MAX_VALUE);
    long down = Math.min(Math.abs(v), Integer.MAX_VALUE);
    return Wide.sqrt(across * across + down * down);
  }
}
