package dev.edgewalk.clip;

import dev.edgewalk.geom.Polygon;
import dev.edgewalk.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** The subjects and clips of Clipper2's test file, with its whole numbers as steps of 16.16. */
final class Clipper2Cases {
  private Clipper2Cases() {}

  static List<Polygon> shapes() throws IOException {
    List<Polygon> shapes = new ArrayList<>();
    for (String line : Files.readAllLines(Needs.sharedData("clipper2/Polygons.txt"))) {
      if (line.startsWith("SUBJECTS") || line.startsWith("CLIPS")) {
        shapes.add(new Polygon(0));
      } else if (line.matches("\\s*-?\\d.*")) {
        String[] numbers = line.strip().split("[ ,]+", 0);
        Polygon shape = shapes.get(shapes.size() - 1);
        shape.moveToFx(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
        for (int i = 2; i < numbers.length; i += 2) {
          shape.lineToFx(Integer.parseInt(numbers[i]), Integer.parseInt(numbers[i + 1]));
        }
      }
    }
    return shapes;
  }
}
