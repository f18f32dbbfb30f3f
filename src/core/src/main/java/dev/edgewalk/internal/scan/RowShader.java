package dev.edgewalk.internal.scan;

/** Paint whose colour depends on the pixel. */
@FunctionalInterface
public interface RowShader {
  /** Stores the colour and the unsigned alpha of each pixel {@code from <= x < to} at index x. */
  void shade(int y, int from, int to, short[] colors, byte[] alphas);
}
