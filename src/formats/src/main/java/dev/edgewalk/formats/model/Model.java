package dev.edgewalk.formats.model;

import dev.edgewalk.render3d.Mesh;
import java.util.NavigableMap;
import java.util.Objects;

/** A model from a file: centred on the origin, scaled to a radius of 1.0, and with y up. */
public final class Model {
  private final Mesh mesh;
  private final NavigableMap<Integer, Style> stylesByFirstTriangle;

  Model(Mesh mesh, NavigableMap<Integer, Style> stylesByFirstTriangle) {
    this.mesh = mesh;
    this.stylesByFirstTriangle = stylesByFirstTriangle;
  }

  /** The whole model, with its colours, normals and textures. */
  public Mesh mesh() {
    return mesh;
  }

  /** The name of the object, group or solid that a triangle belongs to; empty if it has none. */
  public String objectName(int triangle) {
    return style(triangle).object();
  }

  /** The name of a triangle's material; empty if it has none. */
  public String materialName(int triangle) {
    return style(triangle).material();
  }

  private Style style(int triangle) {
    Objects.checkIndex(triangle, mesh.triangleCount());
    var entry = stylesByFirstTriangle.floorEntry(triangle);
    return entry == null ? Style.NONE : entry.getValue();
  }
}
