package dev.edgewalk.render3d;

import org.jspecify.annotations.Nullable;

/** Hands each primitive to the fastest painter that draws it right. */
final class Painter implements PrimitiveSink {
  final Target target;
  final ShadowPainter shadows;
  private final Fog fog;
  private final SmallPainter small;
  private final LinearPainter linear;
  private final PerspectivePainter general;
  private final StrokePainter strokes;
  private @Nullable Texture texture;
  private boolean simple;

  Painter(Target target, Fog fog) {
    this.target = target;
    this.fog = fog;
    shadows = new ShadowPainter(target, fog);
    small = new SmallPainter(target);
    linear = new LinearPainter(target);
    general = new PerspectivePainter(target, fog);
    strokes = new StrokePainter(target, fog);
  }

  /** Starts a run of triangles with one texture, or none. */
  void begin(@Nullable Texture newTexture) {
    texture = newTexture;
    simple = texture == null && !fog.on && target.plain;
  }

  /** Ends a run of triangles. Until then, some may not be painted yet. */
  void end() {
    small.flush();
  }

  @Override
  public void triangle(int number, ScreenVertex a, ScreenVertex b, ScreenVertex c) {
    int reach = ScreenVertex.reach(a, b, c);
    boolean even = simple && Slopes.suit(a, b, c, target.view);
    if (even && !target.dither && small.suits(a, reach)) {
      small.paint(a, b, c, reach);
      return;
    }
    // Of two equal depths the first stays, so the order must be kept.
    small.flush();
    if (even && reach < Slopes.MAX_REACH) {
      linear.paint(a, b, c, reach);
    } else {
      general.paint(a, b, c, texture);
    }
  }

  @Override
  public void line(ScreenVertex a, ScreenVertex b) {
    strokes.paint(a, b);
  }
}
