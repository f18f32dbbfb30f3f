package dev.edgewalk.render3d;

import dev.edgewalk.draw.Canvas;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Rgb565;
import org.jspecify.annotations.Nullable;

/**
 * Draws meshes on a {@link Canvas} with a depth buffer. Call {@link #begin} once a frame, then
 * {@link #draw} for each mesh in any order; settings may change in between.
 *
 * <p>It obeys the canvas's clip and opacity, but not its 2D transform or anti-aliasing. It
 * allocates only when it meets another canvas or a larger mesh than before. Not thread-safe.
 */
public final class Renderer {
  private final Pipeline pipeline = new Pipeline();
  private final Fog fog = new Fog();
  private final Matrix identity = new Matrix();
  private @Nullable Painter painter;
  private Shading shading = Shading.GOURAUD;
  private ClipMode clipMode = ClipMode.GUARD_BAND;
  private boolean cullBackFaces = true;
  private boolean dither;

  /** Makes a renderer with Gouraud shading, culling, the guard band, no dither and no fog. */
  public Renderer() {}

  /** The live lights: at first a quarter ambient, and the rest from the direction (-1, 2, 2). */
  public Lighting lighting() {
    return pipeline.shader.lighting;
  }

  /** The live counters, which {@link #begin} sets to zero. */
  public Counters counters() {
    return pipeline.counters;
  }

  /** Sets how triangles are coloured. */
  public void setShading(Shading newShading) {
    shading = newShading;
  }

  /** Sets which planes cut primitives. */
  public void setClipMode(ClipMode mode) {
    clipMode = mode;
  }

  /** Sets whether triangles seen from behind are dropped. If not, both sides are lit. */
  public void setCullBackFaces(boolean cull) {
    cullBackFaces = cull;
  }

  /** Sets whether ordered dither hides the steps between RGB565 colours. */
  public void setDither(boolean on) {
    dither = on;
  }

  /**
   * Fades surfaces into a colour, from not at all at one distance to wholly at another.
   *
   * @throws IllegalArgumentException unless start &lt; end
   */
  public void setFogFx(int start, int end, int color) {
    if (start >= end) {
      throw new IllegalArgumentException("fog must end farther away than it starts");
    }
    fog.on = true;
    fog.start = start;
    fog.end = end;
    fog.color = Rgb565.toRgb(color);
  }

  /** Takes the fog away. */
  public void clearFog() {
    fog.on = false;
  }

  /** Begins a frame that fills the canvas. */
  public void begin(Canvas canvas, Camera camera) {
    begin(canvas, camera, 0, 0, canvas.width(), canvas.height());
  }

  /**
   * Begins a frame in a viewport: takes the camera as it is now, and clears the depth buffer and
   * the counters. The pixels stay, so draw the background first.
   *
   * @throws IllegalArgumentException unless the sizes are 1 to 32767 and x and y within ±32767
   */
  public void begin(Canvas canvas, Camera camera, int x, int y, int width, int height) {
    int limit = Framebuffer.MAX_SIZE;
    if (Math.min(width, height) < 1
        || Math.min(x, y) < -limit
        || Math.max(Math.max(x, y), Math.max(width, height)) > limit) {
      throw new IllegalArgumentException(
          "not a viewport: " + width + "x" + height + " pixels at (" + x + ", " + y + ")");
    }
    if (painter == null || painter.target.canvas != canvas) {
      painter = new Painter(new Target(canvas, pipeline.view, pipeline.counters), fog);
    }
    pipeline.view.set(camera, x, y, width, height);
    pipeline.counters.reset();
    painter.target.clearDepth();
  }

  /** Draws a mesh whose positions are already those of the world. */
  public void draw(Mesh mesh) {
    draw(mesh, identity);
  }

  /**
   * Draws a mesh, placed in the world by a matrix. It must stay within ±32768 there.
   *
   * @throws IllegalStateException before the first {@link #begin}
   */
  public void draw(Mesh mesh, Matrix model) {
    Painter sink = ready();
    if (pipeline.prepare(mesh, model, shading, clipMode, cullBackFaces)) {
      for (int part = 0; part < mesh.partCount(); part++) {
        sink.begin(mesh.partTexture(part));
        pipeline.triangles(mesh, mesh.partStart(part), mesh.partStart(part + 1), sink);
        sink.end();
      }
      pipeline.linesAndPoints(mesh, sink);
    }
  }

  /**
   * Lays a colour over what lies in a shadow and is not hidden. Draw the receiver first.
   *
   * @param opacity from 0 to 255
   * @throws IllegalStateException before the first {@link #begin}
   */
  public void drawShadow(Shadow shadow, int opacity, int color) {
    if (opacity < 0 || opacity > 255) {
      throw new IllegalArgumentException("opacity must be from 0 to 255, not " + opacity);
    }
    ShadowPainter sink = ready().shadows;
    Mesh mesh = shadow.mesh();
    if (pipeline.prepare(mesh, identity, Shading.UNLIT, clipMode, false)) {
      sink.begin(opacity, color);
      pipeline.triangles(mesh, 0, mesh.triangleCount(), sink);
    }
  }

  /** The camera and viewport of the last frame. */
  View view() {
    return ready().target.view;
  }

  boolean cullsBackFaces() {
    return cullBackFaces;
  }

  private Painter ready() {
    if (painter == null) {
      throw new IllegalStateException("call begin(canvas, camera) on the renderer first");
    }
    painter.target.follow(dither);
    return painter;
  }
}
