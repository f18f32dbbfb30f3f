package dev.edgewalk.render3d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.edgewalk.draw.Canvas;
import dev.edgewalk.math.Fixed;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Rgb565;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PickerTest {
  @Property(seed = "62", tries = 300)
  void itFindsWhatRaysThroughThePixelsFind(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh mesh = Samples.soup(random, 40);
    Pose pose = Pose.random(random);
    Eye eye = Eye.random(random, 3);
    Reference reference = new Reference(mesh, pose, eye, 64, 48);
    reference.cull = random.nextBoolean();
    Renderer renderer = reference.renderer(ClipMode.GUARD_BAND);
    renderer.begin(new Canvas(new Framebuffer(80, 60)), eye.camera(), 9, 5, 64, 48);
    int x = random.nextInt(10, 54);
    int y = random.nextInt(8, 40);
    int radius = random.nextInt(3);
    Picker picker = new Picker();
    picker.begin(renderer, 9 + x, 5 + y, radius);
    picker.test(mesh, pose.matrix());

    Set<Integer> seen = new HashSet<>();
    for (int down = -radius; down <= radius; down++) {
      for (int across = -radius; across <= radius; across++) {
        reference.hitsAt(x + 0.5 + across, y + 0.5 + down).forEach(hit -> seen.add(hit.triangle()));
      }
    }
    assertThat(triangles(picker)).doesNotHaveDuplicates().containsAll(seen);
    List<Reference.Hit> direct = reference.hitsAt(x + 0.5, y + 0.5);
    if (!direct.isEmpty()) {
      assertThat(picker.triangle(0)).isEqualTo(direct.get(0).triangle());
      assertThat(picker.distanceFx(0) / 65536.0)
          .isCloseTo(direct.get(0).distance(), withinPercentage(0.1));
    }
  }

  @Test
  void theRadiusBoundsTheSearchAndCopiesAreToldApart() {
    Renderer renderer = Samples.headOn(new Canvas(new Framebuffer(20, 20)));
    Mesh speck = Samples.of(Primitive.TRIANGLES, Rgb565.RED, 7.1, 9.1, 0, 7.3, 9.1, 0, 7.1, 9.3, 0);
    Mesh wall = Samples.of(Primitive.TRIANGLES, Rgb565.RED, 0, 0, -5, 40, 0, -5, 0, 40, -5);
    Picker picker = new Picker();
    picker.begin(renderer, 10, 10, 2);
    assertThat(picker.test(speck)).isFalse();
    assertThat(picker.hitCount()).isZero();
    picker.begin(renderer, 10, 10, 3);
    assertThat(picker.test(speck)).isTrue();
    assertThat(picker.test(speck, new Matrix().translateFx(0, 0, -Fixed.ONE))).isFalse();
    assertThat(picker.test(speck, new Matrix().translateFx(0, 0, Fixed.ONE))).isTrue();
    assertThat(picker.test(wall)).as("under the centre, though farther").isTrue();
    assertThat(picker.hitCount()).isEqualTo(4);
    assertThat(picker.mesh(0)).isSameAs(wall);
  }

  private static List<Integer> triangles(Picker picker) {
    return IntStream.range(0, picker.hitCount()).mapToObj(picker::triangle).toList();
  }
}
