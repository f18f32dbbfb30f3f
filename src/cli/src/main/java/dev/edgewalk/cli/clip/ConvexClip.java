package dev.edgewalk.cli.clip;

import dev.edgewalk.EdgewalkException;
import dev.edgewalk.clip.ConvexWindow;
import dev.edgewalk.clip.SutherlandHodgman;
import dev.edgewalk.clip.WeilerAtherton;
import dev.edgewalk.geom.Orientation;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.geom.Polygons;
import java.util.ArrayList;
import java.util.List;

/** Sutherland-Hodgman on the rings of a WKT text, keeping which are shells and which are holes. */
final class ConvexClip {
  final Polygon subject;
  final ConvexWindow window = new ConvexWindow();

  private final Polygon corners;
  private final SutherlandHodgman clipper = new SutherlandHodgman();
  private final WeilerAtherton exact = new WeilerAtherton();

  ConvexClip(Polygon subject, Polygon corners) {
    this.subject = subject;
    this.corners = corners;
    try {
      window.set(corners);
    } catch (IllegalArgumentException e) {
      throw new EdgewalkException(e.getMessage() + "; use --algorithm weiler-atherton", e);
    }
  }

  /** The rings as they stand after the window's first edges. */
  Polygon afterEdges(int edges) {
    Polygon rings = new Polygon(0);
    clipper.clipFirstEdges(subject, window, edges, rings);
    return rings;
  }

  /** The rings after the last edge, but for those of which only bridges along the border remain. */
  Polygon result() {
    Polygon result = new Polygon(0);
    for (Polygon part : parts()) {
      if (reachesIntoWindow(part)) {
        addClipped(part, result);
      }
    }
    return result;
  }

  private void addClipped(Polygon part, Polygon result) {
    Polygon ring = new Polygon(0);
    Polygon clipped = new Polygon(0);
    for (int i = 0; i < part.ringCount(); i++) {
      ring.clear();
      addRing(part, i, ring);
      clipper.clip(ring, window, clipped);
      // Rounding may turn a sliver over, and a hole would then be written as a shell.
      if (clipped.ringCount() > 0
          && Polygons.orientation(clipped, 0) == Polygons.orientation(ring, 0)
          && reachesIntoWindow(ring)) {
        addRing(clipped, 0, result);
      } else if (i == 0) {
        return;
      }
    }
  }

  private boolean reachesIntoWindow(Polygon polygon) {
    return exact.intersection(polygon, corners, new Polygon(0)) > 0;
  }

  /** Each shell with its holes. The reader has made all shells run the way of the first. */
  private List<Polygon> parts() {
    List<Polygon> parts = new ArrayList<>();
    int shellWay = Orientation.COLLINEAR;
    for (int ring = 0; ring < subject.ringCount(); ring++) {
      int way = Polygons.orientation(subject, ring);
      if (way != Orientation.COLLINEAR) {
        if (parts.isEmpty() || way == shellWay) {
          parts.add(new Polygon(0));
          shellWay = way;
        }
        addRing(subject, ring, parts.get(parts.size() - 1));
      }
    }
    return parts;
  }

  private static void addRing(Polygon source, int ring, Polygon target) {
    int start = source.ringStart(ring);
    target.moveToFx(source.xFx(start), source.yFx(start));
    for (int i = start + 1; i < source.ringEnd(ring); i++) {
      target.lineToFx(source.xFx(i), source.yFx(i));
    }
  }
}
