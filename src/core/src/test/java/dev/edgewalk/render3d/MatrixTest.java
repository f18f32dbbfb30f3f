package dev.edgewalk.render3d;

import static dev.edgewalk.render3d.Point.fx;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.math.Fixed;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MatrixTest {
  @Property(seed = "60", tries = 300)
  void aProductAppliesItsArgumentFirst(@ForAll long seed) {
    Random random = new Random(seed);
    Pose first = Pose.random(random);
    Pose second = Pose.random(random);
    Point point = Point.random(random, 1);
    Point result = apply(second.matrix().multiply(first.matrix()), point);
    assertThat(result.minus(second.place(first.place(point))).length()).isLessThan(1 / 4096.0);
  }

  @Test
  void aMatrixCanBeSquared() {
    Matrix matrix = new Matrix().translateFx(Fixed.ONE, 0, 0).rotateZFx(Fixed.of(90));
    assertThat(apply(matrix.multiply(matrix), new Point(2, 0, 0))).isEqualTo(new Point(-1, 1, 0));
  }

  @Property(seed = "61", tries = 200)
  void anOrbitLooksFromWhereItSays(@ForAll long seed) {
    Random random = new Random(seed);
    int yaw = random.nextInt(360);
    int pitch = random.nextInt(-89, 90);
    Point target = new Point(1, 2, 3);
    Point away =
        new Point(0, 0, 5).turned(new Point(1, 0, 0), -pitch).turned(new Point(0, 1, 0), yaw);
    Camera orbit = new Camera().orbitFx(fx(1), fx(2), fx(3), fx(5), fx(yaw), fx(pitch));
    Camera aimed = new Eye(target.plus(away), target, true, 60, 1, 9).camera();
    Point point = Point.random(random, 2);
    assertThat(apply(orbit.view, point).minus(apply(aimed.view, point)).length()).isLessThan(1e-3);
  }

  @Test
  void lookingStraightDownPutsMinusZAtTheTop() {
    Camera camera = new Camera().lookAtFx(0, Fixed.of(5), 0, 0, 0, 0);
    assertThat(apply(camera.view, new Point(1, 0, -2))).isEqualTo(new Point(1, 2, -5));
  }

  private static Point apply(Matrix matrix, Point point) {
    int[] result = new int[4];
    matrix.transformFx(fx(point.x()), fx(point.y()), fx(point.z()), result, 1);
    return Point.ofFx(result[1], result[2], result[3]);
  }
}
