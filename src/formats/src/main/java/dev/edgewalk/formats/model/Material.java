package dev.edgewalk.formats.model;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What an MTL file says of one material's diffuse colour and texture. */
final class Material {
  /** RGB565, or {@link Draft#NONE}. */
  int color = Draft.NONE;

  /** The MTL file, which the texture's name is relative to; null if there is no texture. */
  @Nullable Path library;

  String textureName = "";

  // For u and for v.
  final double[] textureScale = {1, 1};
  final double[] textureOffset = {0, 0};
}
