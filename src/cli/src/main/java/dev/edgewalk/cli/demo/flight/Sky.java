package dev.edgewalk.cli.demo.flight;

import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Rgb565;
import dev.edgewalk.render3d.Mesh;
import java.util.Random;

/** An evening sky with a sun and hills, to be drawn unlit around the eye. */
public final class Sky {
  /** The colour at the horizon, which the land fades into. */
  public static final int HAZE = Rgb565.of(248, 196, 152);

  private static final int RADIUS = 150;
  private static final int SLICES = 24;
  private static final int[] ELEVATIONS = {-90, 0, 7, 18, 38, 90};
  private static final int[] COLORS = {
    HAZE,
    HAZE,
    Rgb565.of(240, 160, 144),
    Rgb565.of(152, 132, 184),
    Rgb565.of(64, 88, 168),
    Rgb565.of(24, 40, 104)
  };

  private Sky() {}

  /** Builds it, with the sun at a bearing in whole degrees from +z toward +x. */
  public static Mesh build(int sunBearing) {
    Mesh mesh = new Mesh();
    for (int band = 0; band < ELEVATIONS.length; band++) {
      for (int slice = 0; slice < SLICES; slice++) {
        int here =
            add(
                RADIUS,
                360 / SLICES * Fixed.of(slice),
                Fixed.of(ELEVATIONS[band]),
                COLORS[band],
                mesh);
        int beside = band * SLICES + (slice + SLICES - 1) % SLICES;
        if (band > 0 && slice > 0) {
          addQuad(here, beside, here - SLICES, beside - SLICES, mesh);
        }
      }
      int first = band * SLICES;
      if (band > 0) {
        addQuad(first, first + SLICES - 1, first - SLICES, first - 1, mesh);
      }
    }
    addSun(sunBearing, mesh);
    Random random = new Random(3);
    addHills(RADIUS - 15, 7, Rgb565.of(200, 140, 152), random, mesh);
    addHills(RADIUS - 25, 4, Rgb565.of(168, 120, 144), random, mesh);
    return mesh;
  }

  private static void addSun(int bearing, Mesh mesh) {
    int first = mesh.vertexCount();
    for (int i = 0; i < 20; i++) {
      int across = Fixed.of(bearing) + 4 * Fixed.sin(Fixed.of(18 * i));
      int up = Fixed.of(13) + 4 * Fixed.cos(Fixed.of(18 * i));
      add(RADIUS - 10, across, up, Rgb565.of(255, 244, 208), mesh);
      if (i >= 2) {
        mesh.addTriangle(first, first + i - 1, first + i);
      }
    }
  }

  private static void addHills(int radius, int height, int color, Random random, Mesh mesh) {
    int peaks = 60;
    int first = mesh.vertexCount();
    for (int i = 0; i < peaks; i++) {
      int bearing = Fixed.of(360 / peaks * i);
      add(
          radius,
          bearing,
          Fixed.of(height) / 3 + random.nextInt(Fixed.of(height) * 2 / 3),
          color,
          mesh);
      add(radius, bearing, 0, HAZE, mesh);
    }
    for (int i = 0; i < peaks; i++) {
      int next = first + 2 * ((i + 1) % peaks);
      addQuad(first + 2 * i, next, first + 2 * i + 1, next + 1, mesh);
    }
  }

  private static void addQuad(int top, int otherTop, int bottom, int otherBottom, Mesh mesh) {
    mesh.addTriangle(top, bottom, otherTop);
    mesh.addTriangle(otherTop, bottom, otherBottom);
  }

  private static int add(int radius, int bearing, int elevation, int color, Mesh mesh) {
    int reach = radius * Fixed.cos(elevation);
    mesh.setColor(color);
    return mesh.addVertexFx(
        Fixed.mul(reach, Fixed.sin(bearing)),
        radius * Fixed.sin(elevation),
        Fixed.mul(reach, Fixed.cos(bearing)));
  }
}
