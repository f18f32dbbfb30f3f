package dev.edgewalk.formats.svg;

import java.awt.BasicStroke;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What JSVG drew, in the document's units and still in floating point. */
sealed interface Item {
  /** A box round all that it paints, or null if it paints nothing. */
  @Nullable Rectangle2D bounds();

  /** A fill, or a stroke if there is a pen. Its opacity includes that of every group round it. */
  record Mark(
      Shape shape, @Nullable BasicStroke pen, AffineTransform transform, Paint paint, float opacity)
      implements Item {
    @Override
    public Rectangle2D bounds() {
      Rectangle2D box = shape.getBounds2D();
      if (pen != null) {
        double tip = pen.getLineJoin() == BasicStroke.JOIN_MITER ? pen.getMiterLimit() : 1;
        double corner = pen.getEndCap() == BasicStroke.CAP_SQUARE ? Math.sqrt(2) : 1;
        double reach = pen.getLineWidth() / 2 * Math.max(tip, corner);
        box =
            new Rectangle2D.Double(
                box.getX() - reach,
                box.getY() - reach,
                box.getWidth() + 2 * reach,
                box.getHeight() + 2 * reach);
      }
      return transform.createTransformedShape(box).getBounds2D();
    }
  }

  /** Limits all that follows it in its group. */
  record Clip(Shape shape, AffineTransform transform) implements Item {
    @Override
    public @Nullable Rectangle2D bounds() {
      return null;
    }
  }

  /** One element and what it holds. */
  final class Group implements Item {
    final List<Item> items = new ArrayList<>(2);

    /** The product of its own opacity and those of the groups round it, or NaN if unknown. */
    float opacity = Float.NaN;

    /** The number of marks in it, at any depth. */
    int marks;

    private @Nullable Rectangle2D bounds;

    @Override
    public @Nullable Rectangle2D bounds() {
      return bounds;
    }

    void count(Rectangle2D markBounds) {
      marks++;
      bounds = bounds == null ? markBounds : bounds.createUnion(markBounds);
    }
  }
}
