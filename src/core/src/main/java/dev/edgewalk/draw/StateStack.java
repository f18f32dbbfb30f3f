package dev.edgewalk.draw;

import dev.edgewalk.geom.FillRule;
import dev.edgewalk.internal.math.Affine;
import dev.edgewalk.internal.scan.ClipRect;
import dev.edgewalk.internal.scan.MaskWriter;
import dev.edgewalk.internal.scan.Surface;
import dev.edgewalk.internal.shape.Tracer;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.text.Font;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A canvas's settings and their saved copies, with the storage for shaped clips and groups. */
final class StateStack {
  /** Far more than any drawing nests, so that a save without its restore fails soon. */
  static final int DEEPEST = 256;

  private static final int OPAQUE = 255;

  /** What one save keeps, and the storage of that depth, which is made when first needed. */
  private static final class Level {
    final ClipRect clip = new ClipRect(0, 0);
    final Affine transform = new Affine();
    byte @Nullable [] mask;
    int opacity;
    boolean antialias;
    @Nullable Font font;
    boolean isGroup;
    byte[] maskStore = new byte[0];
    short[] backdrop = new short[0];
  }

  boolean antialias;

  /** Null stands for the built-in font, so that it is only loaded if it is used. */
  @Nullable Font font;

  private final Framebuffer target;
  private final Surface surface;
  private final MaskWriter writer = new MaskWriter();
  private Level[] levels = {new Level()};
  private byte[] spareMask = new byte[0];
  private int depth;

  StateStack(Framebuffer target, Surface surface) {
    this.target = target;
    this.surface = surface;
  }

  void save() {
    if (depth == DEEPEST) {
      throw new IllegalStateException(DEEPEST + " calls of save() are waiting for a restore()");
    }
    if (depth + 1 == levels.length) {
      levels = Arrays.copyOf(levels, depth + 2);
      levels[depth + 1] = new Level();
    }
    Level level = levels[depth++];
    level.clip.set(surface.clip());
    level.transform.set(surface.transform());
    level.mask = surface.mask();
    level.opacity = surface.opacity();
    level.antialias = antialias;
    level.font = font;
    level.isGroup = false;
  }

  /**
   * Saves, and makes the present opacity apply once to all that is drawn until the restore. The
   * group is drawn in full, and what lay below it is then mixed back in. The clip must not grow.
   */
  void saveGroup() {
    save();
    if (surface.opacity() < OPAQUE) {
      Level level = levels[depth - 1];
      short[] pixels = target.pixels();
      if (level.backdrop.length == 0) {
        level.backdrop = new short[pixels.length];
      }
      int from = level.clip.top * target.width();
      int to = level.clip.bottom * target.width();
      System.arraycopy(pixels, from, level.backdrop, from, to - from);
      level.isGroup = true;
      surface.setOpacity(OPAQUE);
    }
  }

  void restore() {
    if (depth == 0) {
      throw new IllegalStateException("restore() without a save()");
    }
    Level level = levels[--depth];
    surface.clip().set(level.clip);
    surface.transform().set(level.transform);
    surface.setMask(level.mask);
    surface.setOpacity(level.opacity);
    antialias = level.antialias;
    font = level.font;
    if (level.isGroup) {
      mixBackdrop(level);
    }
  }

  /** Shrinks the clip to the path that a tracer holds. */
  void clipTo(Tracer traced, FillRule rule) {
    Level level = levels[depth];
    byte[] outer = surface.mask();
    if (outer == level.maskStore) {
      level.maskStore = spareMask;
      spareMask = outer;
    }
    if (level.maskStore.length == 0) {
      level.maskStore = new byte[target.pixels().length];
    }
    ClipRect clip = surface.clip();
    int stride = target.width();
    Arrays.fill(level.maskStore, clip.top * stride, clip.bottom * stride, (byte) 0);
    writer.target(level.maskStore, 0, stride);
    traced.finish(rule, writer);
    clip.set(writer.written());
    if (outer != null) {
      writer.multiply(outer, clip);
    }
    surface.setMask(level.maskStore);
  }

  private void mixBackdrop(Level level) {
    short[] pixels = target.pixels();
    for (int y = level.clip.top; y < level.clip.bottom; y++) {
      int row = y * target.width();
      for (int i = row + level.clip.left; i < row + level.clip.right; i++) {
        if (pixels[i] != level.backdrop[i]) {
          pixels[i] = (short) Rgb565.blend(level.backdrop[i], pixels[i], level.opacity);
        }
      }
    }
  }
}
