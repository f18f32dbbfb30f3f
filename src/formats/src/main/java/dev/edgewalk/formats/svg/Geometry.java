package dev.edgewalk.formats.svg;

import dev.edgewalk.geom.FillRule;
import dev.edgewalk.geom.Outline;
import dev.edgewalk.geom.Stroke;
import dev.edgewalk.math.Fixed;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;

/** Java2D's shapes and pens as the core's. */
final class Geometry {
  private Geometry() {}

  static int fixed(double value) {
    return Fixed.saturate(Math.round(value * Fixed.ONE));
  }

  static FillRule rule(Shape shape) {
    boolean evenOdd = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
    return evenOdd ? FillRule.EVEN_ODD : FillRule.NON_ZERO;
  }

  static Outline outline(Shape shape, AffineTransform transform) {
    Outline outline = new Outline();
    double[] p = new double[6];
    for (PathIterator steps = shape.getPathIterator(transform); !steps.isDone(); steps.next()) {
      switch (steps.currentSegment(p)) {
        case PathIterator.SEG_MOVETO -> outline.moveToFx(fixed(p[0]), fixed(p[1]));
        case PathIterator.SEG_LINETO -> outline.lineToFx(fixed(p[0]), fixed(p[1]));
        case PathIterator.SEG_QUADTO ->
            outline.quadToFx(fixed(p[0]), fixed(p[1]), fixed(p[2]), fixed(p[3]));
        case PathIterator.SEG_CUBICTO ->
            outline.cubicToFx(
                fixed(p[0]), fixed(p[1]), fixed(p[2]), fixed(p[3]), fixed(p[4]), fixed(p[5]));
        default -> outline.close();
      }
    }
    return outline;
  }

  /** The factor by which a transform enlarges, on average. */
  static double scale(AffineTransform transform) {
    return Math.sqrt(Math.abs(transform.getDeterminant()));
  }

  /** Whether a transform keeps a pen round. */
  static boolean keepsCircles(AffineTransform m) {
    double turning = Math.hypot(m.getScaleX() + m.getScaleY(), m.getShearY() - m.getShearX());
    double mirroring = Math.hypot(m.getScaleX() - m.getScaleY(), m.getShearY() + m.getShearX());
    return Math.min(turning, mirroring) <= 1e-3 * Math.max(turning, mirroring);
  }

  static Stroke stroke(BasicStroke pen, double scale) {
    return Stroke.ofFx(fixed(pen.getLineWidth() * scale))
        .withMiterLimitFx(Math.max(Fixed.ONE, fixed(pen.getMiterLimit())))
        .withCap(
            switch (pen.getEndCap()) {
              case BasicStroke.CAP_ROUND -> Stroke.Cap.ROUND;
              case BasicStroke.CAP_SQUARE -> Stroke.Cap.SQUARE;
              default -> Stroke.Cap.BUTT;
            })
        .withJoin(
            switch (pen.getLineJoin()) {
              case BasicStroke.JOIN_ROUND -> Stroke.Join.ROUND;
              case BasicStroke.JOIN_BEVEL -> Stroke.Join.BEVEL;
              default -> Stroke.Join.MITER;
            });
  }

  /** The border of a stroke that the core's pen cannot make: a dashed or a stretched one. */
  static Outline strokeBorder(Shape shape, BasicStroke pen, AffineTransform transform) {
    // Java2D's tolerances are meant for pixels, so it works at about the size that is drawn.
    float zoom = (float) scale(transform);
    float[] dashes = pen.getDashArray();
    for (int i = 0; dashes != null && i < dashes.length; i++) {
      dashes[i] *= zoom;
    }
    Shape border =
        new BasicStroke(
                pen.getLineWidth() * zoom,
                pen.getEndCap(),
                pen.getLineJoin(),
                pen.getMiterLimit(),
                dashes,
                pen.getDashPhase() * zoom)
            .createStrokedShape(
                AffineTransform.getScaleInstance(zoom, zoom).createTransformedShape(shape));
    AffineTransform rest = new AffineTransform(transform);
    rest.scale(1 / zoom, 1 / zoom);
    return outline(border, rest);
  }

  /** At least the number of dashes and gaps that a pen makes along a shape. */
  static double dashCount(Shape shape, BasicStroke pen) {
    float[] dashes = pen.getDashArray();
    if (dashes == null) {
      return 0;
    }
    double period = 0;
    for (float dash : dashes) {
      period += dash;
    }
    double length = 0;
    double[] p = new double[6];
    double x = 0;
    double y = 0;
    double coarse = shape.getBounds2D().getWidth() + shape.getBounds2D().getHeight();
    for (PathIterator steps = shape.getPathIterator(null, coarse / 16);
        !steps.isDone();
        steps.next()) {
      int kind = steps.currentSegment(p);
      length += kind == PathIterator.SEG_LINETO ? Math.hypot(p[0] - x, p[1] - y) : 0;
      x = p[0];
      y = p[1];
    }
    // Closing lines and the bulge of curves add less than as much again.
    return 2 * length / period * dashes.length;
  }
}
