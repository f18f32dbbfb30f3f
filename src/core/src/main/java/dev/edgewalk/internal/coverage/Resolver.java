package dev.edgewalk.internal.coverage;

import dev.edgewalk.geom.FillRule;
import dev.edgewalk.internal.scan.ClipRect;
import dev.edgewalk.internal.scan.CoverageSink;
import dev.edgewalk.internal.scan.Surface;
import dev.edgewalk.math.Fixed;

/**
 * Turns a strip of {@link Cells} into the coverage of the pixels that edges touch and the spans
 * between those. Each step is one loop over the whole strip, because short loops of varying length
 * cost more in mispredicted branches than in work.
 */
final class Resolver {
  private static final int RECIPROCAL_BITS = 40;

  /** Areas are rounded to 1/512 of a pixel. */
  private static final int STEPS = 512;

  /** The coverage of each signed area from -1 to 1, in both bytes, as blending wants it. */
  private static final char[] LEVELS = new char[2 * STEPS + 1];

  static {
    for (int step = -STEPS; step <= STEPS; step++) {
      LEVELS[STEPS + step] = (char) ((Math.abs(step) * 255 + STEPS / 2) / STEPS * 257);
    }
  }

  private final Cells cells;
  private final ClipRect clip;
  private final int columns;
  private final long reciprocal;

  /** The touched cells' offsets, in order. */
  private final int[] offsets;

  /** Which of those have a span between them and the one before. */
  private final int[] spanEnds;

  private final byte[] coverage;

  Resolver(Cells cells, ClipRect clip, int columns, int rows) {
    this.cells = cells;
    this.clip = clip;
    this.columns = columns;
    reciprocal = (1L << RECIPROCAL_BITS) / columns + 1;
    offsets = new int[columns * Math.min(rows, Cells.ROWS) + 1 + Cells.LIST_SLACK];
    spanEnds = new int[offsets.length / 2 + 1];
    coverage = new byte[offsets.length];
  }

  /** Sends and empties {@code rows} rows of a strip that starts at row {@code top}. */
  void send(int top, int rows, FillRule rule, CoverageSink sink) {
    int count = cells.list(rows, offsets);
    int insideBits = rule == FillRule.EVEN_ODD ? Fixed.ONE : -1;
    boolean wholeWidth = clip.right - clip.left == columns;
    // The cell past the last row is no pixel, but a span may end there.
    int pixels = count > 0 && offsets[count - 1] == rows * columns ? count - 1 : count;
    if (wholeWidth && sink instanceof Surface surface && surface.isPlain()) {
      fillSpans(top * columns, blend(top * columns, pixels, count, insideBits, surface), surface);
    } else {
      sendSpans(top, measure(count, insideBits), sink);
      sink.scattered(top, columns, offsets, coverage, wholeWidth ? pixels : keepInClip(pixels));
    }
  }

  /**
   * Finds each cell's coverage and the cells at which a span ends, and returns how many do.
   *
   * @param insideBits the bits of a sum of heights that make a point inside
   */
  private int measure(int count, int insideBits) {
    int height = 0;
    int spans = 0;
    for (int i = 0, next = 0; i < count; i++) {
      int offset = offsets[i];
      spanEnds[spans] = i;
      spans += endsSpan(height & insideBits, offset - next);
      next = offset + 1;
      long cell = cells.take(offset);
      height += Cells.height(cell);
      coverage[i] = (byte) level(height - Cells.spill(cell), insideBits);
    }
    return spans;
  }

  /** The same, but blends the pixels at once, which hides the wait for them. */
  private int blend(int start, int pixels, int count, int insideBits, Surface surface) {
    int height = 0;
    int spans = 0;
    int next = 0;
    for (int i = 0; i < pixels; i++) {
      int offset = offsets[i];
      spanEnds[spans] = i;
      spans += endsSpan(height & insideBits, offset - next);
      next = offset + 1;
      long cell = cells.take(offset);
      height += Cells.height(cell);
      surface.blendPlain(start + offset, level(height - Cells.spill(cell), insideBits));
    }
    if (pixels < count) {
      spanEnds[spans] = pixels;
      spans += endsSpan(height & insideBits, offsets[pixels] - next);
      cells.take(offsets[pixels]);
    }
    return spans;
  }

  /** 1 if neither is 0, else 0. */
  private static int endsSpan(int inside, int gap) {
    return ((inside | -inside) & -gap) >>> 31;
  }

  /** The entry of {@link #LEVELS} for a pixel in which two neighbouring winding numbers meet. */
  private static int level(int signedArea, int insideBits) {
    int step = (signedArea + Fixed.ONE + Fixed.HALF / STEPS) >> 7;
    if (step < 0 || step >= LEVELS.length) {
      // Under the even-odd rule the area counts modulo 2.
      step = insideBits == -1 ? 0 : step & (2 * STEPS - 1);
    }
    return LEVELS[step];
  }

  private void fillSpans(int start, int count, Surface surface) {
    for (int i = 0; i < count; i++) {
      int from = offsets[spanEnds[i] - 1] + 1;
      surface.fillPlain(start + from, offsets[spanEnds[i]] - from);
    }
  }

  private void sendSpans(int top, int count, CoverageSink sink) {
    for (int i = 0; i < count; i++) {
      int before = offsets[spanEnds[i] - 1];
      int row = rowOf(before);
      int from = Math.max(clip.left, before + 1 - row * columns);
      int to = Math.min(clip.right, offsets[spanEnds[i]] - row * columns);
      if (from < to) {
        sink.span(top + row, from, to);
      }
    }
  }

  private int keepInClip(int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int x = offsets[i] - rowOf(offsets[i]) * columns;
      offsets[kept] = offsets[i];
      coverage[kept] = coverage[i];
      kept += (~(x - clip.left) & (x - clip.right)) >>> 31;
    }
    return kept;
  }

  /** Divides by the width, exactly for the 21 bits of an offset in a strip. */
  private int rowOf(int offset) {
    return (int) ((offset * reciprocal) >> RECIPROCAL_BITS);
  }
}
