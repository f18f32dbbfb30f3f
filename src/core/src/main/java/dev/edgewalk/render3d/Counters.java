package dev.edgewalk.render3d;

/**
 * What a renderer has done since its frame began. Points, lines and triangles, those of shadows
 * included, count as primitives, and each submitted one is accepted, rejected or clipped.
 */
public final class Counters {
  long accepted;
  long rejected;
  long clipped;
  long culled;
  long pixels;
  long vertices;
  long meshesAccepted;
  long meshesRejected;

  Counters() {}

  /** The primitives of all meshes drawn. */
  public long submitted() {
    return accepted + rejected + clipped;
  }

  /** The primitives that needed no cutting, by their mesh's bounds or their outcodes. */
  public long triviallyAccepted() {
    return accepted;
  }

  /** The primitives wholly beyond one plane of the view, by their mesh's bounds or outcodes. */
  public long triviallyRejected() {
    return rejected;
  }

  /** The primitives that went through the clipper. */
  public long clipped() {
    return clipped;
  }

  /** The accepted or clipped triangles that were dropped for facing away or having no area. */
  public long culled() {
    return culled;
  }

  /** The pixels inside the clip rectangle that passed the depth test and were painted. */
  public long pixelsWritten() {
    return pixels;
  }

  /** The vertices transformed: each once for every drawing of a mesh that was not rejected. */
  public long verticesTransformed() {
    return vertices;
  }

  /** The meshes whose bounding box was wholly in view. */
  public long meshesAccepted() {
    return meshesAccepted;
  }

  /** The meshes whose bounding box was wholly beyond one plane of the view. */
  public long meshesRejected() {
    return meshesRejected;
  }

  void reset() {
    accepted = 0;
    rejected = 0;
    clipped = 0;
    culled = 0;
    pixels = 0;
    vertices = 0;
    meshesAccepted = 0;
    meshesRejected = 0;
  }
}
