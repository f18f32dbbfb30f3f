package dev.edgewalk.cli.demo.clipping;

import dev.edgewalk.cli.clip.Ink;
import dev.edgewalk.cli.clip.WalkLog;
import dev.edgewalk.clip.PolygonInspector;
import dev.edgewalk.clip.WeilerAtherton;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Rgb565;

/** Weiler-Atherton. A step is one edge of the walk. */
public final class WalkPanel implements Panel {
  private final WeilerAtherton clipper = new WeilerAtherton();
  private final PolygonInspector inspector = new PolygonInspector();
  private final WalkLog log = new WalkLog();
  private final Polygon result = new Polygon(64);
  private boolean refused;
  private int pieces;

  /** Makes the panel. */
  public WalkPanel() {
    clipper.setListener(log);
  }

  @Override
  public String title() {
    return "Weiler-Atherton";
  }

  @Override
  public int clip(Polygon subject, Polygon window) {
    log.clear();
    // Asking first spares the exception, which would allocate in every frame.
    refused = inspector.crossesItself(subject) || inspector.crossesItself(window);
    pieces = refused ? 0 : clipper.intersection(subject, window, result);
    return log.walk().vertexCount();
  }

  @Override
  public void draw(Canvas canvas, Ink ink, int step, StringBuilder caption) {
    if (refused) {
      ink.drawFault(canvas, inspector.crossingXFx(), inspector.crossingYFx());
      caption.append("tangled");
    } else if (step == RUNNING || step > log.walk().vertexCount()) {
      ink.drawResult(canvas, result);
      ink.drawCrossings(canvas, log);
      caption.append(pieces).append(pieces == 1 ? " piece" : " pieces");
    } else {
      drawWalk(canvas, ink, step);
      caption.append("walk ").append(step).append('/').append(log.walk().vertexCount());
    }
  }

  /** Closed rings are filled; of the ring at hand only the edges so far are drawn. */
  private void drawWalk(Canvas canvas, Ink ink, int edges) {
    Polygon walk = log.walk();
    result.clear();
    int ring = 0;
    for (; ring < walk.ringCount() && walk.ringEnd(ring) <= edges; ring++) {
      int start = walk.ringStart(ring);
      result.moveToFx(walk.xFx(start), walk.yFx(start));
      for (int i = start + 1; i < walk.ringEnd(ring); i++) {
        result.lineToFx(walk.xFx(i), walk.yFx(i));
      }
    }
    ink.drawResult(canvas, result);
    for (int i = result.vertexCount(); i < edges; i++) {
      ink.drawEdge(
          canvas, walk.xFx(i), walk.yFx(i), walk.xFx(i + 1), walk.yFx(i + 1), Rgb565.WHITE);
    }
    ink.drawCrossings(canvas, log);
    if (result.vertexCount() < edges) {
      canvas.fillCircleFx(walk.xFx(edges), walk.yFx(edges), Fixed.of(3), Rgb565.WHITE);
    }
  }
}
