package dev.edgewalk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.math.Fixed;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;

/** Reads the core's compiled classes: no float, double, boxing or big numbers anywhere. */
class IntegerOnlyTest {
  private static final Pattern FORBIDDEN =
      Pattern.compile(
          String.join(
              "|",
              "^[FD](CONST|A?LOAD|A?STORE|ADD|SUB|MUL|DIV|REM|NEG|CMP|RETURN|2)",
              "^[IL]2[FD]$",
              "^NEWARRAY T_(FLOAT|DOUBLE)",
              "^LDC -?(\\d+\\.\\d|NaN|Infinity)",
              "java/lang/(Float|Double)\\b",
              "java/math/",
              "java/lang/(Integer|Long|Short|Byte|Character|Boolean)\\.valueOf"));
  private static final Pattern FLOATING_DESCRIPTOR =
      Pattern.compile("(^|[ (])\\[*[FD]( |$)|\\([A-Z\\[]*[FD][A-Z\\[]*\\)|\\)\\[*[FD]");

  static class Computes {
    int half(int x) {
      return (int) (x * 0.5);
    }
  }

  static class HoldsATable {
    float[] table;
  }

  static class Boxes {
    Object box(int x) {
      return x;
    }
  }

  abstract static class Declares {
    abstract void take(String name, double value);
  }

  @Test
  void theCoreUsesIntegersAlone() throws Exception {
    Path classes = Path.of(Fixed.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> walk = Files.walk(classes)) {
      List<Path> files = walk.filter(file -> file.toString().endsWith(".class")).toList();
      assertThat(files).hasSizeGreaterThan(20);
      for (Path file : files) {
        assertThat(offences(Files.newInputStream(file))).as(file.toString()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Computes", "HoldsATable", "Boxes", "Declares"})
  void theCheckCatches(String sample) throws IOException {
    assertThat(offences(getClass().getResourceAsStream("IntegerOnlyTest$" + sample + ".class")))
        .isNotEmpty();
  }

  private static List<String> offences(InputStream classFile) throws IOException {
    StringWriter listing = new StringWriter();
    try (classFile) {
      new ClassReader(classFile)
          .accept(
              new TraceClassVisitor(new PrintWriter(listing)),
              ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    }
    return listing
        .toString()
        .lines()
        .map(line -> line.strip().replaceAll("\".*\"", ""))
        .filter(
            line ->
                FORBIDDEN.matcher(line).find()
                    || FLOATING_DESCRIPTOR.matcher(line.replaceAll("L[\\w/$]+;", "L")).find())
        .toList();
  }
}
