package dev.edgewalk.formats.image;

import dev.edgewalk.FileException;
import dev.edgewalk.raster.Image;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.w3c.dom.NodeList;

/** Plays a GIF's patches onto its screen as browsers do, and keeps each whole frame. */
final class GifDecoder {
  private static final int MAX_SCREEN_PIXELS = 25_000_000;
  private static final long MAX_PIXELS_IN_ALL = 4_000_000_000L;
  private static final int TRAILER = 0x3B;
  // Browsers take a delay under 20 ms for "unset", and files are made to suit them.
  private static final int LEAST_DELAY = 20;
  private static final int USUAL_DELAY = 100;

  private final javax.imageio.ImageReader decoder;
  private final String name;
  private final Consumer<String> warnings;

  private record Patch(int left, int top, Size size, int delay, String disposal) {}

  GifDecoder(javax.imageio.ImageReader decoder, String name, Consumer<String> warnings) {
    this.decoder = decoder;
    this.name = name;
    this.warnings = warnings;
  }

  Animation decode(ImageOptions options, boolean allFrames, long budgetBytes) throws IOException {
    List<Patch> patches = patches(allFrames ? countFrames() : 1);
    Size screen = screen(patches);
    Size size = affordable(options.sizeFor(screen), patches.size(), budgetBytes);
    int[] pixels = new int[(int) screen.pixels()];
    List<Image> frames = new ArrayList<>();
    long[] ends = new long[patches.size()];
    for (int i = 0; i < ends.length; i++) {
      Patch patch = patches.get(i);
      int[] next = patch.disposal.equals("restoreToPrevious") ? pixels.clone() : pixels;
      paint(ArgbRows.of(decoder.read(i)), patch, screen, pixels);
      frames.add(scaled(pixels, screen, size, options));
      ends[i] = (i == 0 ? 0 : ends[i - 1]) + patch.delay;
      if (patch.disposal.equals("restoreToBackgroundColor")) {
        erase(patch, screen, pixels);
      }
      pixels = next;
    }
    return ends.length == 1 ? Animation.still(frames.get(0)) : new Animation(frames, ends, plays());
  }

  /** The decoder stops counting at the trailer, or without a word where the file ends. */
  private int countFrames() throws IOException {
    int count = decoder.getNumImages(true);
    if (count > ImageReader.MAX_FRAMES) {
      throw new FileException(
          name, "has " + count + " frames; the limit is " + ImageReader.MAX_FRAMES);
    }
    ImageInputStream in = (ImageInputStream) decoder.getInput();
    in.seek(in.getStreamPosition() - 2);
    if (count > 0 && (in.read() != 0 || in.read() != TRAILER)) {
      warnings.accept(name + ": is cut short or damaged after frame " + count);
    }
    return count;
  }

  private List<Patch> patches(int count) throws IOException {
    List<Patch> patches = new ArrayList<>();
    for (int i = 0; i < Math.max(1, count); i++) {
      IIOMetadataNode root = tree(decoder.getImageMetadata(i));
      IIOMetadataNode place = child(root, "ImageDescriptor");
      IIOMetadataNode control = child(root, "GraphicControlExtension");
      int delay = 10 * number(control, "delayTime");
      patches.add(
          new Patch(
              number(place, "imageLeftPosition"),
              number(place, "imageTopPosition"),
              new Size(number(place, "imageWidth"), number(place, "imageHeight")),
              delay < LEAST_DELAY ? USUAL_DELAY : delay,
              control.getAttribute("disposalMethod")));
    }
    return patches;
  }

  /** The declared screen, grown to hold the first frame; it and all patches are within limits. */
  private Size screen(List<Patch> patches) throws IOException {
    IIOMetadataNode declared = child(tree(decoder.getStreamMetadata()), "LogicalScreenDescriptor");
    Patch first = patches.get(0);
    Size screen =
        new Size(
            Math.max(number(declared, "logicalScreenWidth"), first.left + first.size.width()),
            Math.max(number(declared, "logicalScreenHeight"), first.top + first.size.height()));
    ImageReader.checkSize(name, screen, MAX_SCREEN_PIXELS);
    long total = 0;
    for (Patch patch : patches) {
      ImageReader.checkSize(name, patch.size, MAX_SCREEN_PIXELS);
      total += Math.max(screen.pixels(), patch.size.pixels());
    }
    if (total > MAX_PIXELS_IN_ALL) {
      throw new FileException(
          name,
          "its frames hold more than the limit of "
              + MAX_PIXELS_IN_ALL / 1_000_000
              + " megapixels in all; save a smaller or shorter copy");
    }
    return screen;
  }

  private Size affordable(Size wanted, int frames, long budgetBytes) {
    double share = Math.sqrt(budgetBytes / (3.0 * frames * wanted.pixels()));
    if (share >= 1 || frames == 1) {
      return wanted;
    }
    Size size =
        new Size(
            Math.max(1, (int) (wanted.width() * share)),
            Math.max(1, (int) (wanted.height() * share)));
    warnings.accept(
        name
            + ": its "
            + frames
            + " frames are kept at "
            + size
            + " to fit in memory;"
            + " give Java more with -Xmx for "
            + wanted);
    return size;
  }

  private static void paint(ArgbRows rows, Patch patch, Size screen, int[] pixels) {
    int[] row = new int[patch.size.width()];
    int columns = Math.min(row.length, screen.width() - patch.left);
    for (int y = 0; y < Math.min(patch.size.height(), screen.height() - patch.top); y++) {
      rows.read(y, row);
      for (int x = 0; x < columns; x++) {
        if (row[x] >>> 24 != 0) {
          pixels[(patch.top + y) * screen.width() + patch.left + x] = row[x];
        }
      }
    }
  }

  private static void erase(Patch patch, Size screen, int[] pixels) {
    int left = Math.min(screen.width(), patch.left);
    int right = Math.min(screen.width(), patch.left + patch.size.width());
    for (int y = patch.top; y < Math.min(screen.height(), patch.top + patch.size.height()); y++) {
      Arrays.fill(pixels, y * screen.width() + left, y * screen.width() + right, 0);
    }
  }

  private static Image scaled(int[] pixels, Size screen, Size size, ImageOptions options) {
    ImageBuilder builder = new ImageBuilder(size, Orientation.UPRIGHT, options);
    AreaScaler scaler = new AreaScaler(screen, size, builder);
    for (int y = 0; y < screen.height(); y++) {
      scaler.addRow(pixels, y * screen.width());
    }
    return builder.build();
  }

  /** The looping extension counts repeats; without it a GIF plays once. */
  private int plays() throws IOException {
    NodeList extensions =
        tree(decoder.getImageMetadata(0)).getElementsByTagName("ApplicationExtension");
    for (int i = 0; i < extensions.getLength(); i++) {
      IIOMetadataNode extension = (IIOMetadataNode) extensions.item(i);
      if (List.of("NETSCAPE", "ANIMEXTS").contains(extension.getAttribute("applicationID"))
          && extension.getUserObject() instanceof byte[] data
          && data.length >= 3
          && data[0] == 1) {
        int repeats = (data[1] & 0xFF) | (data[2] & 0xFF) << 8;
        return repeats == 0 ? Animation.FOREVER : repeats + 1;
      }
    }
    return 1;
  }

  private static IIOMetadataNode tree(IIOMetadata metadata) {
    return (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String tag) {
    return (IIOMetadataNode) parent.getElementsByTagName(tag).item(0);
  }

  private static int number(IIOMetadataNode node, String attribute) {
    return Integer.parseInt(node.getAttribute(attribute));
  }
}
