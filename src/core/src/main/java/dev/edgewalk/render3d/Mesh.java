package dev.edgewalk.render3d;

import dev.edgewalk.raster.Rgb565;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbered vertices, and the points, lines and triangles that join them. A vertex has a 16.16
 * position, a colour, a normal and texture coordinates.
 *
 * <p>A mesh may be changed between frames. Storage grows when needed and is kept by {@link #clear};
 * bounds and normals are worked out again at the next drawing. Not thread-safe.
 */
public final class Mesh {
  int[] positions;
  int[] normals;
  boolean[] hasOwnNormal;

  /** 0xRRGGBB. */
  int[] colors;

  int[] texCoords;
  final IndexList points = new IndexList();
  final IndexList lines = new IndexList();
  final IndexList triangles = new IndexList();
  final MeshGeometry geometry = new MeshGeometry();

  // A part is a run of triangles with one texture.
  private final IndexList partStarts = new IndexList();
  private @Nullable Texture[] partTextures = new Texture[1];
  private int vertexCount;
  private int color;

  /** Makes an empty mesh. */
  public Mesh() {
    this(16);
  }

  /** Makes an empty mesh with room for {@code capacity} vertices before it has to grow. */
  public Mesh(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException("capacity must not be negative: " + capacity);
    }
    positions = new int[Math.multiplyExact(3, capacity)];
    normals = new int[3 * capacity];
    hasOwnNormal = new boolean[capacity];
    colors = new int[capacity];
    texCoords = new int[2 * capacity];
    clear();
  }

  /** Removes everything, returns to white without a texture, and keeps the storage. */
  public void clear() {
    vertexCount = 0;
    points.size = 0;
    lines.size = 0;
    triangles.size = 0;
    partStarts.size = 0;
    partStarts.add(0);
    Arrays.fill(partTextures, null);
    setColor(Rgb565.WHITE);
    geometry.forget();
  }

  /** Sets the RGB565 colour of the vertices added from now on. */
  public void setColor(int newColor) {
    color = Rgb565.toRgb(newColor);
  }

  /** Sets the texture of the triangles added from now on. The vertices' colours tint it. */
  public void setTexture(@Nullable Texture texture) {
    if (texture != partTextures[partStarts.size - 1]) {
      if (partStarts.size == partTextures.length) {
        partTextures = Arrays.copyOf(partTextures, 2 * partStarts.size);
      }
      partTextures[partStarts.size] = texture;
      partStarts.add(triangleCount());
    }
  }

  /** Adds a vertex and returns its number, counted from 0. */
  public int addVertexFx(int x, int y, int z) {
    if (vertexCount == colors.length) {
      int capacity = Math.max(16, 2 * vertexCount);
      positions = Arrays.copyOf(positions, 3 * capacity);
      normals = Arrays.copyOf(normals, 3 * capacity);
      hasOwnNormal = Arrays.copyOf(hasOwnNormal, capacity);
      colors = Arrays.copyOf(colors, capacity);
      texCoords = Arrays.copyOf(texCoords, 2 * capacity);
    }
    int vertex = vertexCount++;
    setVertexFx(vertex, x, y, z);
    setTexCoordFx(vertex, 0, 0);
    hasOwnNormal[vertex] = false;
    colors[vertex] = color;
    return vertex;
  }

  /** Moves a vertex. */
  public void setVertexFx(int vertex, int x, int y, int z) {
    positions[3 * check(vertex)] = x;
    positions[3 * vertex + 1] = y;
    positions[3 * vertex + 2] = z;
    geometry.forget();
  }

  /** Changes a vertex's RGB565 colour. */
  public void setVertexColor(int vertex, int newColor) {
    colors[check(vertex)] = Rgb565.toRgb(newColor);
  }

  /**
   * Gives a vertex a normal of any length. Without one, or with a zero one, it takes the average of
   * the triangles that use it.
   */
  public void setNormal(int vertex, int x, int y, int z) {
    hasOwnNormal[check(vertex)] = (x | y | z) != 0;
    geometry.storeUnit(x, y, z, normals, 3 * vertex);
    geometry.forget();
  }

  /** Pins a vertex to the texture: (0, 0) is its top left, (1, 1) its bottom right. It repeats. */
  public void setTexCoordFx(int vertex, int u, int v) {
    texCoords[2 * check(vertex)] = u;
    texCoords[2 * vertex + 1] = v;
  }

  /** Adds a triangle whose front is the side from which a, b, c run counterclockwise. */
  public void addTriangle(int a, int b, int c) {
    check(a);
    check(b);
    check(c);
    triangles.add(a);
    triangles.add(b);
    triangles.add(c);
    geometry.forget();
  }

  /** Adds a line one pixel wide. */
  public void addLine(int a, int b) {
    check(a);
    check(b);
    lines.add(a);
    lines.add(b);
  }

  /** Joins vertices, as {@link #add(Primitive, int[], int, int)} does. */
  public void add(Primitive primitive, int... vertices) {
    add(primitive, vertices, 0, vertices.length);
  }

  /**
   * Joins the vertices whose numbers stand in part of an array.
   *
   * @throws IllegalArgumentException if vertices would be left over
   * @throws IndexOutOfBoundsException for a vertex that has not been added
   */
  public void add(Primitive primitive, int[] vertices, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, vertices.length);
    int end = offset + length;
    for (int i = offset; i < end; i++) {
      check(vertices[i]);
    }
    if (length > 0 && !joinsAll(primitive, length)) {
      throw new IllegalArgumentException(length + " vertices do not make " + primitive);
    }
    for (int i = offset; i < end; i++) {
      join(primitive, vertices, offset, i);
    }
    if (primitive == Primitive.LINE_LOOP && length > 2) {
      addLine(vertices[end - 1], vertices[offset]);
    }
  }

  /** The number of vertices. */
  public int vertexCount() {
    return vertexCount;
  }

  /** The number of triangles, with strips and fans taken apart. */
  public int triangleCount() {
    return triangles.size / 3;
  }

  /** The number of lines, with strips and loops taken apart. */
  public int lineCount() {
    return lines.size / 2;
  }

  /** The number of points. */
  public int pointCount() {
    return points.size;
  }

  /** The vertex at corner 0, 1 or 2 of a triangle. Triangles are numbered in the order added. */
  public int triangleVertex(int triangle, int corner) {
    return triangles
        .values[3 * Objects.checkIndex(triangle, triangleCount()) + Objects.checkIndex(corner, 3)];
  }

  /** A vertex's x. */
  public int xFx(int vertex) {
    return positions[3 * check(vertex)];
  }

  /** A vertex's y. */
  public int yFx(int vertex) {
    return positions[3 * check(vertex) + 1];
  }

  /** A vertex's z. */
  public int zFx(int vertex) {
    return positions[3 * check(vertex) + 2];
  }

  /** A vertex's RGB565 colour. */
  public int vertexColor(int vertex) {
    return Rgb565.fromRgb(colors[check(vertex)]);
  }

  int primitiveCount() {
    return triangleCount() + lineCount() + pointCount();
  }

  int partCount() {
    return partStarts.size;
  }

  /** The first triangle of a part; for {@link #partCount}, the end of the last. */
  int partStart(int part) {
    return part < partStarts.size ? partStarts.values[part] : triangleCount();
  }

  @Nullable Texture partTexture(int part) {
    return partTextures[part];
  }

  private static boolean joinsAll(Primitive primitive, int length) {
    return switch (primitive) {
      case POINTS -> true;
      case LINES -> length % 2 == 0;
      case LINE_STRIP, LINE_LOOP -> length >= 2;
      case TRIANGLES -> length % 3 == 0;
      case TRIANGLE_STRIP, TRIANGLE_FAN -> length >= 3;
    };
  }

  /** Adds the primitive, if any, that ends with {@code vertices[i]}. */
  private void join(Primitive primitive, int[] vertices, int first, int i) {
    int before = i - first;
    boolean ends =
        switch (primitive) {
          case POINTS -> true;
          case LINES -> before % 2 == 1;
          case LINE_STRIP, LINE_LOOP -> before >= 1;
          case TRIANGLES -> before % 3 == 2;
          case TRIANGLE_STRIP, TRIANGLE_FAN -> before >= 2;
        };
    if (!ends) {
      return;
    }
    switch (primitive) {
      case POINTS -> points.add(vertices[i]);
      case LINES, LINE_STRIP, LINE_LOOP -> addLine(vertices[i - 1], vertices[i]);
      case TRIANGLES -> addTriangle(vertices[i - 2], vertices[i - 1], vertices[i]);
      case TRIANGLE_STRIP ->
          addTriangle(vertices[i - 2 + before % 2], vertices[i - 1 - before % 2], vertices[i]);
      case TRIANGLE_FAN -> addTriangle(vertices[first], vertices[i - 1], vertices[i]);
    }
  }

  private int check(int vertex) {
    return Objects.checkIndex(vertex, vertexCount);
  }
}
