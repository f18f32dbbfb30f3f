package dev.edgewalk.cli.show;

import dev.edgewalk.FileException;
import dev.edgewalk.cli.model.ModelScene;
import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.draw.VectorImage;
import dev.edgewalk.formats.image.Animation;
import dev.edgewalk.formats.image.ImageOptions;
import dev.edgewalk.formats.image.ImageReader;
import dev.edgewalk.formats.model.Model;
import dev.edgewalk.formats.model.ModelReader;
import dev.edgewalk.formats.svg.SvgReader;
import dev.edgewalk.internal.io.UserFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** Turns files into slides, choosing the reader by each file's content. */
final class SlideReader {
  private static final int HEAD_BYTES = 16 << 10;
  private static final int MAX_PIPED_BYTES = 64 << 20;

  private enum Kind {
    PICTURE,
    VECTOR,
    MODEL
  }

  private final Stage stage;
  private final Look look;
  private final ImageOptions options;
  private final Consumer<String> warnings;

  SlideReader(Stage stage, Look look, Consumer<String> warnings) {
    this.stage = stage;
    this.look = look;
    this.warnings = warnings;
    options =
        ImageOptions.defaults()
            .fittedTo(stage.width(), stage.height())
            .withBackground(look.background())
            .withDither(look.dither());
  }

  /** Throws if a file is missing or of no known kind, without the slow work of reading it. */
  static void check(Path file) {
    if (!isPipe(file)) {
      kindOf(file, head(file));
    }
  }

  Slide read(Path file) {
    if (isPipe(file)) {
      return readPipe(file);
    }
    return switch (kindOf(file, head(file))) {
      case PICTURE -> slideOf(ImageReader.readAnimation(file, options, warnings));
      case VECTOR -> slideOf(SvgReader.read(file, warnings));
      case MODEL -> slideOf(ModelReader.read(file, look.color(), warnings));
    };
  }

  /** A pipe can be read only once, so it is read whole before it is looked into. */
  private Slide readPipe(Path pipe) {
    byte[] content = UserFiles.readAll(pipe, MAX_PIPED_BYTES);
    byte[] head = Arrays.copyOf(content, Math.min(content.length, HEAD_BYTES));
    return kindOf(pipe, head) == Kind.VECTOR
        ? slideOf(SvgReader.read(content, pipe.toString(), warnings))
        : slideOf(ImageReader.readAnimation(content, pipe.toString(), options, warnings));
  }

  private Slide slideOf(Animation animation) {
    return new Slide(
        new PictureScene(stage, animation, look.background()), animation.durationMillis());
  }

  private Slide slideOf(VectorImage image) {
    return new Slide(new VectorScene(stage, image, look), 0);
  }

  private Slide slideOf(Model model) {
    return new Slide(
        new ModelScene(stage, model, look.shading(), look.dither(), look.background()), 0);
  }

  private static Kind kindOf(Path file, byte[] head) {
    if (head.length == 0) {
      throw new FileException(file.toString(), "is empty");
    } else if (ImageReader.looksLikeImage(head)) {
      return Kind.PICTURE;
    } else if (SvgReader.looksLikeSvg(head)) {
      return Kind.VECTOR;
    } else if (ModelReader.isModel(file)) {
      return Kind.MODEL;
    }
    throw new FileException(
        file.toString(),
        isPipe(file)
            ? "is not a PNG, JPEG, GIF, BMP or SVG file; a model must be a file on disk"
            : "is not a PNG, JPEG, GIF, BMP, SVG, OBJ or STL file; convert it to one of these");
  }

  private static boolean isPipe(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  private static byte[] head(Path file) {
    try (InputStream in = UserFiles.open(file, Long.MAX_VALUE)) {
      return in.readNBytes(HEAD_BYTES);
    } catch (IOException e) {
      throw UserFiles.cannotRead(file.toString(), e);
    }
  }
}
