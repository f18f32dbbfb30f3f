package dev.edgewalk.render3d;

/** How triangles are coloured. Points and lines always have their vertices' own colours. */
public enum Shading {
  /** Only the edges, in the vertices' own colours. */
  WIREFRAME,
  /** Lit once for each triangle, by the way it faces. */
  FLAT,
  /** Lit at each vertex by its normal, and blended between. */
  GOURAUD,
  /** The vertices' own colours and the texture, without light. */
  UNLIT
}
