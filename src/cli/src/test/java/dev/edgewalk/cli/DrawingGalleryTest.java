package dev.edgewalk.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.edgewalk.draw.Canvas;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.sim.testing.ScreenAssert;
import dev.edgewalk.testkit.Needs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each snippet of docs/drawing.md and compares the result with the picture below it. {@code
 * -Dedgewalk.screens.update=true} writes the pictures again.
 */
class DrawingGalleryTest {
  private static final Path DOCS = Needs.ROOT.resolve("docs");
  private static final Pattern EXHIBIT =
      Pattern.compile("```java\n([^`]*)```\n+!\\[[^]]*]\\(images/drawing/([^)]+)\\)");
  private static final String IMPORTS =
      """
      import dev.edgewalk.draw.*;
      import dev.edgewalk.formats.svg.*;
      import dev.edgewalk.geom.*;
      import dev.edgewalk.math.*;
      import dev.edgewalk.raster.*;
      import dev.edgewalk.text.*;
      """;

  @Test
  void everyPictureIsWhatItsSnippetDraws(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    List<MatchResult> exhibits =
        EXHIBIT.matcher(Files.readString(DOCS.resolve("drawing.md"))).results().toList();
    assertFalse(exhibits.isEmpty());
    compile(exhibits, folder);
    Path pictures = DOCS.resolve("images/drawing");
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      for (int i = 0; i < exhibits.size(); i++) {
        Framebuffer frame = new Framebuffer(320, 110);
        loader
            .loadClass("Gallery")
            .getMethod("draw" + i, Canvas.class)
            .invoke(null, new Canvas(frame));
        ScreenAssert.that(frame).matches(pictures.resolve(exhibits.get(i).group(2)));
      }
    }
    try (Stream<Path> files = Files.list(pictures)) {
      assertEquals(
          exhibits.stream().map(exhibit -> exhibit.group(2)).sorted().toList(),
          files.map(file -> file.getFileName().toString()).sorted().toList(),
          "every picture needs a snippet");
    }
  }

  private static void compile(List<MatchResult> exhibits, Path folder) throws IOException {
    StringBuilder source = new StringBuilder(IMPORTS).append("public class Gallery {\n");
    for (int i = 0; i < exhibits.size(); i++) {
      source.append("public static void draw").append(i).append("(Canvas canvas) {\n");
      source.append(exhibits.get(i).group(1)).append("}\n");
    }
    Path file = Files.writeString(folder.resolve("Gallery.java"), source.append("}\n"));
    StringWriter errors = new StringWriter();
    PrintWriter out = new PrintWriter(errors, true);
    String classPath = System.getProperty("java.class.path");
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, "-proc:none", "-encoding", "UTF-8", "-cp", classPath, file.toString());
    assertEquals(0, status, errors::toString);
  }
}
