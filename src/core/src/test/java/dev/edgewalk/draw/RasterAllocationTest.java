package dev.edgewalk.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.geom.FillRule;
import dev.edgewalk.geom.Polygon;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.testkit.Allocations;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class RasterAllocationTest {
  public static final class Frame implements IntConsumer {
    private final Canvas canvas = new Canvas(new Framebuffer(160, 120));
    private final Polygon polygon = new Polygon(0);

    @Override
    public void accept(int frame) {
      canvas.setClip(frame, frame, 150, 100);
      canvas.clear(frame);
      canvas.drawRect(3, 4, 50, 60, 1);
      canvas.drawLine(
          Integer.MIN_VALUE, Integer.MIN_VALUE + frame, Integer.MAX_VALUE, Integer.MAX_VALUE, 2);
      canvas.drawLineDda(0, frame, 300, 100, 3);
      canvas.fillTriangle(Integer.MIN_VALUE, 0, Integer.MAX_VALUE, 9, frame, Integer.MAX_VALUE, 4);
      canvas.fillTriangle(20, 20, 25 + frame, 22, 21, 29, 5);
      polygon.clear();
      for (int i = 0; i < 300; i++) {
        int angle = Fixed.of(i * 77 + frame);
        polygon.lineToFx(
            90 * Fixed.cos(angle) + Fixed.of(80), 90 * Fixed.sin(angle) + Fixed.of(60));
      }
      canvas.fillPolygon(polygon, frame % 2 == 0 ? FillRule.EVEN_ODD : FillRule.NON_ZERO, 6);
    }
  }

  public static final class Wasteful implements IntConsumer {
    @Override
    public void accept(int frame) {
      new Polygon(frame).clear();
    }
  }

  @Test
  void drawingAllocatesNothingEvenInterpreted() throws Exception {
    assertThat(Allocations.interpreted(4, Frame.class)).isZero();
  }

  @Test
  void theMeasurementSeesAnAllocation() throws Exception {
    assertThat(Allocations.interpreted(4, Wasteful.class)).isPositive();
  }
}
