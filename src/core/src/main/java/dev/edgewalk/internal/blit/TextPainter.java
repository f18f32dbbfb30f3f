package dev.edgewalk.internal.blit;

import dev.edgewalk.internal.scan.ClipRect;
import dev.edgewalk.internal.scan.Surface;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.text.Align;
import dev.edgewalk.text.Font;
import dev.edgewalk.text.Glyph;
import dev.edgewalk.text.LineBreaker;
import dev.edgewalk.text.Numbers;

/** Lays out text and paints it in the surface's colour. A y is the top of the first line. */
public final class TextPainter {
  private final ClipRect clip;
  private final Placement placement;
  private final ImagePainter images;
  private final StringBuilder digits = new StringBuilder(32);

  /** Paints on a surface through its image painter, under that painter's transform. */
  public TextPainter(Surface surface, ImagePainter images, Placement placement) {
    this.clip = surface.clip();
    this.images = images;
    this.placement = placement;
  }

  /** A whole number as text, valid until the next number is asked for. */
  public CharSequence digits(long value) {
    digits.setLength(0);
    return digits.append(value);
  }

  /** A 16.16 number as text, valid until the next number is asked for. */
  public CharSequence digits(int value, int decimals) {
    digits.setLength(0);
    return Numbers.appendFixed(value, decimals, digits);
  }

  /** Paints each line aligned on x. */
  public void draw(CharSequence text, Font font, int x, int y, Align align, boolean smooth) {
    lines(text, font, x, y, 0, Integer.MAX_VALUE, align, smooth);
  }

  /** Paints text wrapped to a box's width and aligned in it, and returns its height. */
  public int drawWrapped(
      CharSequence text, Font font, int x, int y, int width, Align align, boolean smooth) {
    return lines(text, font, x, y, width, width, align, smooth);
  }

  private int lines(
      CharSequence text, Font font, int x, int y, int box, int limit, Align align, boolean smooth) {
    long height = 0;
    for (int start = 0; start < text.length(); height += font.lineHeight()) {
      int end = LineBreaker.lineEnd(text, start, font, limit);
      long slack = align == Align.LEFT ? 0 : (long) box - font.width(text, start, end);
      long left = x + (align == Align.CENTER ? (slack + 1) >> 1 : slack);
      line(text, start, end, font, left, y + height + font.ascent(), smooth);
      start = LineBreaker.nextStart(text, end);
    }
    return (int) Math.min(Integer.MAX_VALUE, height);
  }

  private void line(
      CharSequence text, int start, int end, Font font, long x, long baseline, boolean smooth) {
    long pen = 0;
    for (int i = start; i < end && !clip.isEmpty(); ) {
      int codePoint = Character.codePointAt(text, i);
      i += Character.charCount(codePoint);
      Glyph glyph = font.glyph(codePoint);
      if (glyph.coverage().length > 0) {
        paint(glyph, (x << Fixed.SHIFT) + pen, baseline, smooth);
      }
      pen = font.penAfterFx(pen, codePoint);
    }
  }

  private void paint(Glyph glyph, long penFx, long baseline, boolean smooth) {
    if (placement.isShift()) {
      long x = round(penFx + placement.tx) + glyph.left();
      long y = baseline + round(placement.ty) + glyph.top();
      images.stamp(glyph.coverage(), x, y, glyph.width(), glyph.height());
    } else {
      long x = round(penFx) + glyph.left();
      long y = baseline + glyph.top();
      images.warpMask(glyph.coverage(), x, y, glyph.width(), glyph.height(), smooth);
    }
  }

  private static long round(long valueFx) {
    return (valueFx + Fixed.HALF) >> Fixed.SHIFT;
  }
}
