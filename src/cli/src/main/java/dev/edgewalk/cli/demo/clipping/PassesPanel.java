package dev.edgewalk.cli.demo.clipping;

import dev.edgewalk.cli.clip.Ink;
import dev.edgewalk.clip.ConvexWindow;
import dev.edgewalk.clip.SutherlandHodgman;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.geom.Polygons;
import dev.edgewalk.math.Fixed;

/** Sutherland-Hodgman. A step is one pass, against one edge of the window. */
public final class PassesPanel implements Panel {
  /** How far a clip edge is drawn each way: across any panel. */
  private static final int LINE_REACH = Fixed.of(2000);

  private final SutherlandHodgman clipper = new SutherlandHodgman();
  private final ConvexWindow window = new ConvexWindow();
  private final Polygon subject = new Polygon(16);
  private final Polygon result = new Polygon(64);
  private boolean convex;
  private int faultX;
  private int faultY;

  /** Makes the panel. */
  public PassesPanel() {}

  @Override
  public String title() {
    return "Sutherland-Hodgman";
  }

  @Override
  public int clip(Polygon newSubject, Polygon corners) {
    subject.set(newSubject);
    convex = Polygons.isConvex(corners);
    if (convex) {
      return window.set(corners).edgeCount();
    }
    int vertex = Math.max(0, Polygons.firstConcaveVertex(corners, 0));
    faultX = corners.xFx(vertex);
    faultY = corners.yFx(vertex);
    return 0;
  }

  @Override
  public void draw(Canvas canvas, Ink ink, int step, StringBuilder caption) {
    if (!convex) {
      ink.drawFault(canvas, faultX, faultY);
      caption.append("not convex");
      return;
    }
    boolean done = step == RUNNING || step > window.edgeCount();
    int rings = clipper.clipFirstEdges(subject, window, done ? window.edgeCount() : step, result);
    if (done) {
      caption.append(rings).append(rings == 1 ? " ring" : " rings");
    } else {
      drawClipLine(canvas, ink, step - 1);
      caption.append("edge ").append(step).append('/').append(window.edgeCount());
    }
    ink.drawResult(canvas, result);
  }

  private void drawClipLine(Canvas canvas, Ink ink, int edge) {
    int x = window.xFx(edge);
    int y = window.yFx(edge);
    int dx = window.xFx(edge + 1) - x;
    int dy = window.yFx(edge + 1) - y;
    int times = LINE_REACH / Fixed.hypot(dx, dy);
    ink.drawEdge(canvas, x - dx * times, y - dy * times, x + dx * times, y + dy * times, Ink.ALERT);
  }
}
