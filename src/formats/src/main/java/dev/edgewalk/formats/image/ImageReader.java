package dev.edgewalk.formats.image;

import dev.edgewalk.FileException;
import dev.edgewalk.internal.io.UserFiles;
import dev.edgewalk.raster.Image;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Reads PNG, JPEG, BMP and GIF files, whatever their names end in. A JPEG is turned upright by its
 * EXIF orientation. Every method that reads throws {@link FileException} for a file that is
 * missing, of another kind, cut short, damaged or past a limit.
 */
public final class ImageReader {
  /** The most pixels in a picture, checked before it is decoded. A GIF may have an eighth. */
  public static final int MAX_PIXELS = 200_000_000;

  /** The most frames in an animation. */
  public static final int MAX_FRAMES = 10_000;

  private static final int MAX_SIDE = 65_535;
  private static final int MAX_BYTES = 1 << 30;
  private static final String CUT_SHORT = "is cut short; copy or save it again";

  private interface Source {
    ImageInputStream open() throws IOException;
  }

  private ImageReader() {}

  /** Whether a file's first 18 bytes or more are a picture's, perhaps of an unsupported kind. */
  public static boolean looksLikeImage(byte[] head) {
    return Format.of(head) != null;
  }

  /** Reads a picture, or an animation's first frame, with {@link ImageOptions#defaults}. */
  public static Image read(Path file, Consumer<String> warnings) {
    return read(file, ImageOptions.defaults(), warnings);
  }

  /** Reads a picture, or an animation's first frame. */
  public static Image read(Path file, ImageOptions options, Consumer<String> warnings) {
    return read(file, options, false, memoryBudget(), warnings).frame(0);
  }

  /** Does the same for a file's content, such as a resource, called {@code name} in messages. */
  public static Image read(
      byte[] content, String name, ImageOptions options, Consumer<String> warnings) {
    return read(() -> open(content), name, options, false, memoryBudget(), warnings).frame(0);
  }

  /**
   * Reads all frames. If they would take over a third of the heap they are made smaller than the
   * options ask, with a warning.
   */
  public static Animation readAnimation(
      Path file, ImageOptions options, Consumer<String> warnings) {
    return read(file, options, true, memoryBudget(), warnings);
  }

  /** Does the same for a file's content, such as a resource, called {@code name} in messages. */
  public static Animation readAnimation(
      byte[] content, String name, ImageOptions options, Consumer<String> warnings) {
    return read(() -> open(content), name, options, true, memoryBudget(), warnings);
  }

  static Animation read(
      Path file, ImageOptions options, boolean allFrames, long budget, Consumer<String> warnings) {
    return read(() -> open(file), file.toString(), options, allFrames, budget, warnings);
  }

  private static Animation read(
      Source source,
      String name,
      ImageOptions options,
      boolean allFrames,
      long budget,
      Consumer<String> warnings) {
    try (ImageInputStream in = source.open()) {
      Format format = formatOf(in, name);
      javax.imageio.ImageReader decoder = ImageIO.getImageReadersByFormatName(format.name()).next();
      Set<String> complaints = new LinkedHashSet<>();
      decoder.addIIOReadWarningListener((reader, complaint) -> complaints.add(complaint));
      try {
        Animation result;
        if (format == Format.GIF) {
          decoder.setInput(in, false, false);
          result = new GifDecoder(decoder, name, warnings).decode(options, allFrames, budget);
        } else {
          result = Animation.still(readStill(in, format, decoder, name, options, budget));
        }
        report(complaints, name, warnings);
        return result;
      } catch (FileException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        // ImageIO's decoders meet damaged input with unchecked exceptions of many kinds.
        boolean ranOut = format == Format.JPEG ? mentions(complaints, "truncated") : in.read() < 0;
        throw undecodable(name, format, e, ranOut);
      } finally {
        decoder.dispose();
      }
    } catch (IOException e) {
      throw UserFiles.cannotRead(name, e);
    }
  }

  static void checkSize(String name, Size size, int maxPixels) {
    if (size.width() < 1 || size.height() < 1) {
      throw new FileException(name, "is damaged: its size is given as " + size);
    }
    if (size.pixels() > maxPixels || Math.max(size.width(), size.height()) > MAX_SIDE) {
      throw new FileException(
          name,
          "at "
              + size
              + " it is past the limit of "
              + maxPixels / 1_000_000
              + " megapixels and "
              + MAX_SIDE
              + " pixels a side; save a smaller copy");
    }
  }

  private static Image readStill(
      ImageInputStream in,
      Format format,
      javax.imageio.ImageReader decoder,
      String name,
      ImageOptions options,
      long budget)
      throws IOException {
    JpegHeader header = new JpegHeader();
    if (format == Format.JPEG) {
      header.read(in);
    }
    decoder.setInput(in, false, true);
    Size stored = new Size(decoder.getWidth(0), decoder.getHeight(0));
    checkSize(name, stored, MAX_PIXELS);
    return new StillDecoder(decoder, header).decode(stored, options, budget);
  }

  private static long memoryBudget() {
    return Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 3);
  }

  private static ImageInputStream open(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !file.getFileSystem().equals(FileSystems.getDefault())) {
      return open(UserFiles.readAll(file, (int) memoryBudget()));
    }
    // Opened the usual way first, for the size limit and the wording of errors.
    InputStream probe = UserFiles.open(file, MAX_BYTES);
    probe.close();
    return new FileImageInputStream(file.toFile());
  }

  private static ImageInputStream open(byte[] content) {
    return new MemoryCacheImageInputStream(new ByteArrayInputStream(content));
  }

  private static Format formatOf(ImageInputStream in, String name) throws IOException {
    byte[] head = new byte[Format.HEAD_LENGTH];
    if (in.read(head) <= 0) {
      throw new FileException(name, "is empty");
    }
    in.seek(0);
    Format format = Format.of(head);
    if (format == null) {
      throw new FileException(name, "is not a PNG, JPEG, GIF or BMP picture");
    }
    if (!format.readable) {
      throw new FileException(
          name, "is in " + format + " format, which cannot be read; convert it to PNG or JPEG");
    }
    return format;
  }

  /** The JPEG decoder only complains of missing data, and paints it grey. */
  private static void report(Set<String> complaints, String name, Consumer<String> warnings) {
    boolean truncated = mentions(complaints, "truncated");
    if (truncated && mentions(complaints, "premature end")) {
      throw new FileException(name, CUT_SHORT);
    } else if (truncated) {
      warnings.accept(name + ": its end is missing, so some detail may be too");
    } else if (!complaints.isEmpty()) {
      warnings.accept(name + ": may not look as it should: " + complaints.iterator().next());
    }
  }

  private static FileException undecodable(
      String name, Format format, Exception failure, boolean ranOut) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof OutOfMemoryError error) {
      throw error;
    }
    if (root instanceof EOFException || ranOut) {
      return new FileException(name, CUT_SHORT, failure);
    }
    String detail = root instanceof IOException ? " (" + root.getMessage() + ")" : "";
    return new FileException(
        name, "is a damaged or unusual " + format + " file" + detail + "; save it again", failure);
  }

  private static boolean mentions(Set<String> complaints, String words) {
    return String.join("\n", complaints).toLowerCase(Locale.ROOT).contains(words);
  }
}
