package dev.edgewalk.render3d;

import dev.edgewalk.internal.scan.TriangleWalker;
import dev.edgewalk.math.Fixed;
import org.jspecify.annotations.Nullable;

/**
 * Paints any triangle, with perspective-correct colour and texture, and fog. It takes true samples
 * at the ends of short runs and steps evenly between. Runs are at most 16, 4 or 1 pixels long,
 * whichever keeps every value within 1/8 of a pixel of its true place.
 *
 * <p>Bit budget: texture coordinates have 32 fraction bits, so that an int wraps as the texture
 * repeats. Light and fog are 0 to 2^16, which times an 8-bit texel sum to under 2^24.
 */
final class PerspectivePainter {
  private static final int LONGEST_RUN = 16;

  /** Fog bends where it starts and ends, which even steps miss by up to a quarter of this. */
  private static final int MOST_HAZE_IN_A_RUN = Fixed.ONE / 32;

  /** How far rounding can lift a sample's depth above both ends of its span. */
  private static final int DEPTH_ROUNDING = 8;

  private static final int[] WHITE = {0xFFFF_FFFF};

  /** What is interpolated, at one pixel. */
  private static final class Sample {
    int depth;
    long u;
    long v;
    int red;
    int green;
    int blue;
    int haze;
  }

  private final Target target;
  private final Fog fog;
  private final Sampler sampler = new Sampler();
  private Sample start = new Sample();
  private Sample end = new Sample();
  private int[] texels = WHITE;
  private int width;
  private int height;

  PerspectivePainter(Target target, Fog fog) {
    this.target = target;
    this.fog = fog;
  }

  void paint(ScreenVertex a, ScreenVertex b, ScreenVertex c, @Nullable Texture texture) {
    // Runs are counted from a span's own start, so that the clip changes no pixel.
    if (!target.walk(target.clipRows, a, b, c)) {
      return;
    }
    sampler.set(a, b, c, target.view.perspective);
    texels = WHITE;
    width = 1;
    height = 1;
    TriangleWalker walker = target.walker;
    for (int y = walker.top(); y < walker.bottom(); y++) {
      if (Math.max(target.clip.left, walker.from(y)) < Math.min(target.clip.right, walker.to(y))) {
        span(y, walker.from(y), walker.to(y), a, b, c, texture);
      }
    }
  }

  private void span(
      int y,
      int from,
      int to,
      ScreenVertex a,
      ScreenVertex b,
      ScreenVertex c,
      @Nullable Texture texture) {
    int left = Math.max(target.clip.left, from);
    int right = Math.min(target.clip.right, to);
    int last = to - 1;
    int firstDepth = sampler.depthAt(from, y);
    int lastDepth = sampler.depthAt(last, y);
    if (target.hides(y, left, right, Math.max(firstDepth, lastDepth) + DEPTH_ROUNDING)) {
      return;
    }
    short[] pixels = target.openSpan(y, left, right);
    long slope =
        target.view.perspective ? Math.abs(lastDepth - firstDepth) / Math.max(1, last - from) : 0;
    sample(from, y, a, b, c, start);
    for (int x = from; x < right; ) {
      // Stepping evenly strays by a quarter of the run times the relative change of depth.
      int longest = 512 * slope <= start.depth ? LONGEST_RUN : 32 * slope <= start.depth ? 4 : 1;
      int steps = Math.min(longest, last - x);
      sample(x + steps, y, a, b, c, end);
      while (steps > 1 && Math.abs(end.haze - start.haze) > MOST_HAZE_IN_A_RUN) {
        steps /= 2;
        sample(x + steps, y, a, b, c, end);
      }
      if (texture != null) {
        chooseLevel(texture, steps, a, b, c);
      }
      int next = x + steps == last ? to : x + steps;
      run(y, x, Math.max(left, x), Math.min(right, next), Math.max(1, steps), pixels);
      Sample reached = end;
      end = start;
      start = reached;
      x = next;
    }
    target.closeSpan(y, left, right);
  }

  private void sample(int x, int y, ScreenVertex a, ScreenVertex b, ScreenVertex c, Sample result) {
    result.depth = sampler.depthAt(x, y);
    sampler.weigh();
    result.u = texCoord(a.u, b.u, c.u);
    result.v = texCoord(a.v, b.v, c.v);
    result.haze = fog.amount(target.view, result.depth);
    int clear = Fixed.ONE - result.haze;
    result.red = light(a.color >> 16, b.color >> 16, c.color >> 16, clear);
    result.green = light(a.color >> 8, b.color >> 8, c.color >> 8, clear);
    result.blue = light(a.color, b.color, c.color, clear);
  }

  private long texCoord(int a, int b, int c) {
    return sampler.mix(a, b, c) >> (Sampler.WEIGHT_BITS - Fixed.SHIFT);
  }

  private int light(int a, int b, int c, int clear) {
    long level = (sampler.mix(a & 0xFF, b & 0xFF, c & 0xFF) * 257) >> Sampler.WEIGHT_BITS;
    return (int) ((Math.max(0, Math.min(Fixed.ONE, level)) * clear) >> Fixed.SHIFT);
  }

  /** Takes the finest level at which a pixel's step in any direction skips no whole texel. */
  private void chooseLevel(
      Texture texture, int steps, ScreenVertex a, ScreenVertex b, ScreenVertex c) {
    long across = reach(texture, end.u - start.u, end.v - start.v) / Math.max(1, steps);
    sampler.weighRows();
    long down = reach(texture, perRow(a.u, b.u, c.u, end.u), perRow(a.v, b.v, c.v, end.v));
    int doublings = Long.SIZE - Long.numberOfLeadingZeros(Math.max(across, down) >> 17);
    int level = Math.min(doublings, texture.levels.length - 1);
    texels = texture.levels[level];
    width = texture.width(level);
    height = texture.height(level);
  }

  private long perRow(int a, int b, int c, long here) {
    return sampler.changePerRow(a, b, c, here >> Fixed.SHIFT)
        >> (Sampler.WEIGHT_BITS - Fixed.SHIFT);
  }

  /** How many texels of level 0 a step across the texture passes, in 48.16. */
  private static long reach(Texture texture, long u, long v) {
    return Math.max(
        (Math.abs(u) >> Fixed.SHIFT) * texture.width(0),
        (Math.abs(v) >> Fixed.SHIFT) * texture.height(0));
  }

  /** Paints the pixels {@code from <= x < to} of the run that starts in column {@code first}. */
  private void run(int y, int first, int from, int to, int steps, short[] pixels) {
    int depthStep = (end.depth - start.depth) / steps;
    int uStep = (int) ((end.u - start.u) / steps);
    int vStep = (int) ((end.v - start.v) / steps);
    int redStep = (end.red - start.red) / steps;
    int greenStep = (end.green - start.green) / steps;
    int blueStep = (end.blue - start.blue) / steps;
    int hazeStep = (end.haze - start.haze) / steps;
    int[] depths = target.depths;
    int depthRow = y * target.stride;
    int pixelRow = target.rowStart(y);
    int written = 0;
    for (int x = from, i = from - first; x < to; x++, i++) {
      int depth = start.depth + i * depthStep;
      if (depth > depths[depthRow + x]) {
        int column = ((((int) start.u + i * uStep) >>> 16) * width) >>> 16;
        int row = ((((int) start.v + i * vStep) >>> 16) * height) >>> 16;
        int texel = texels[row * width + column];
        // The sign is the top bit of the alpha.
        if (texel < 0) {
          int haze = start.haze + i * hazeStep;
          int red = channel(texel >> 16, start.red + i * redStep, fog.color >> 16, haze);
          int green = channel(texel >> 8, start.green + i * greenStep, fog.color >> 8, haze);
          int blue = channel(texel, start.blue + i * blueStep, fog.color, haze);
          depths[depthRow + x] = depth;
          pixels[pixelRow + x] = target.color(red, green, blue, x, y);
          written++;
        }
      }
    }
    target.counters.pixels += written;
  }

  private static int channel(int texel, int light, int fogColor, int haze) {
    return ((texel & 0xFF) * light + (fogColor & 0xFF) * haze + Fixed.HALF) >> Fixed.SHIFT;
  }
}
