package dev.edgewalk.formats.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewalk.FileException;
import dev.edgewalk.render3d.Shading;
import dev.edgewalk.testkit.Art;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StlTest {
  /** A gable that stands along z and faces -y. */
  private static final float[][] FACETS = {
    {0, 0, 0, 6, 0, 0, 6, 0, 2}, {0, 0, 0, 6, 0, 2, 0, 0, 6}
  };

  private static final String TEXT =
      """
      solid my gable
        facet normal 0 -1 0
          outer loop
            vertex 0 0 0
            vertex 6.0e+00 0 0
            vertex 6 0 2
          endloop
        endfacet
        facet normal nan nan nan
          outer loop
            vertex 0 -0 0
            vertex 6 0 2
            vertex 0 0 6
          endloop
        endfacet
      endsolid my gable
      """;

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  @Test
  void zIsUpAndEqualCornersAreJoined() throws IOException {
    Model model = read(TEXT.getBytes(UTF_8));
    assertThat(model.mesh().vertexCount()).isEqualTo(4);
    assertThat(model.objectName(1)).isEqualTo("my gable");
    assertThat(Art.of(Meshes.picture(model.mesh(), Shading.GOURAUD, 6)))
        .isEqualTo(
            """
            #.....
            ##....
            ####..
            #####.
            ######
            ######
            """);
  }

  @Test
  void allFormsReadAlike() throws IOException {
    List<Integer> expected = Meshes.corners(read(TEXT.getBytes(UTF_8)).mesh());
    for (byte[] bytes :
        List.of(
            binary("made by a program", 2),
            binary("solid gable\nfacet normal outer loop\n", 2),
            TEXT.toUpperCase(Locale.ROOT).replace("\n", "\r\n").getBytes(UTF_8),
            TEXT.replace('\n', ' ').getBytes(UTF_8))) {
      assertThat(Meshes.corners(read(bytes).mesh())).isEqualTo(expected);
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, Integer.MAX_VALUE, -1})
  void theFilesSizeCountsForMoreThanItsHeader(int stated) throws IOException {
    assertThat(read(binary("solid", stated)).mesh().triangleCount()).isEqualTo(2);
    assertThat(warnings).singleElement().asString().contains("has room for 2");
  }

  @Test
  void damageIsNamed() {
    assertThatThrownBy(() -> read(Arrays.copyOf(binary("solid", 2), 160)))
        .hasMessageContainingAll("model.stl", "cut short");
    assertThatThrownBy(() -> read(TEXT.substring(0, TEXT.indexOf("endloop")).getBytes(UTF_8)))
        .hasMessageContainingAll("model.stl:7", "cut short");
    byte[] notFinite = binary("", 2);
    Arrays.fill(notFinite, 150, 154, (byte) -1);
    assertThatThrownBy(() -> read(notFinite)).hasMessageContaining("triangle 2 has a corner");
  }

  @Test
  void tooManyTrianglesAreRefusedBeforeAnyIsRead() throws IOException {
    int count = ModelReader.MAX_PRIMITIVES + 1;
    Path file = Files.write(folder.resolve("big.stl"), binary("", count));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(84 + 50L * count);
    }
    assertThatThrownBy(() -> ModelReader.read(file, warnings::add))
        .hasMessageContaining("more than 4000000 triangles");
  }

  @Test
  void aChangedByteGivesAModelOrAFileError() throws IOException {
    Random random = new Random(64);
    int refused = 0;
    for (int i = 0; i < 400; i++) {
      byte[] bytes = i % 2 == 0 ? binary("", 2) : TEXT.getBytes(UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        assertThat(Meshes.corners(read(bytes).mesh())).allMatch(value -> Math.abs(value) <= 65_536);
      } catch (FileException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(50, 250);
  }

  private static byte[] binary(String header, int stated) {
    ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * FACETS.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(header.getBytes(UTF_8)).position(80).putInt(stated);
    for (float[] facet : FACETS) {
      bytes.putFloat(0).putFloat(-1).putFloat(0);
      for (float value : facet) {
        bytes.putFloat(value);
      }
      bytes.putShort((short) 0);
    }
    return bytes.array();
  }

  private Model read(byte[] bytes) throws IOException {
    return ModelReader.read(Files.write(folder.resolve("model.stl"), bytes), warnings::add);
  }
}
