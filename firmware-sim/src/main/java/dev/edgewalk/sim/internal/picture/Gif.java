package dev.edgewalk.sim.internal.picture;

import dev.edgewalk.FileException;
import dev.edgewalk.internal.io.OutputFile;
import dev.edgewalk.internal.io.UserFiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a looping GIF frame by frame, in constant memory. Each frame has its own palette. */
public final class Gif {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";
  private static final long NANOS_PER_TICK = 10_000_000;
  // Viewers take a shorter delay for a mistake, and wait a tenth of a second.
  private static final int MIN_TICKS = 2;
  private static final int MAX_TICKS = 0xFFFF;

  private final Path file;
  private final OutputFile output;
  private final ImageOutputStream stream;
  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final BufferedImage image;
  // A frame is written when the next one comes, since only then is its delay known.
  private int @Nullable [] waiting;
  private long writtenUntil;
  private boolean started;
  private boolean over;

  /** Starts the file, which appears on {@link #finish}. */
  public Gif(Path file, int width, int height) {
    this.file = file;
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    output = new OutputFile(file);
    stream = new MemoryCacheImageOutputStream(output.stream());
    writer.setOutput(stream);
  }

  /** Adds rows of {@code 0xRRGGBB}, which it keeps, shown from a time in nanoseconds. */
  public void add(int[] rgb, long nanos) {
    if (waiting == null) {
      writtenUntil = nanos;
    } else if (Arrays.equals(rgb, waiting)) {
      return;
    } else {
      write(waiting, nanos);
    }
    waiting = rgb;
  }

  /** Ends the last frame at a time in nanoseconds, and gives the finished file. */
  public Path finish(long nanos) {
    try (output) {
      if (waiting == null) {
        throw new FileException(file.toString(), "has no frame; record for longer");
      }
      write(waiting, nanos);
      writer.endWriteSequence();
      stream.close();
      output.commit();
      return file;
    } catch (IOException e) {
      throw UserFiles.cannotWrite(file.toString(), e);
    } finally {
      over = true;
    }
  }

  /** Whether it can take no more frames. Nothing of an unfinished file is left. */
  public boolean isOver() {
    return over;
  }

  private void write(int[] rgb, long until) {
    long ticks = Math.max(MIN_TICKS, (until - writtenUntil) / NANOS_PER_TICK);
    writtenUntil += ticks * NANOS_PER_TICK;
    image.getRaster().setDataElements(0, 0, image.getWidth(), image.getHeight(), rgb);
    try {
      if (!started) {
        writer.prepareWriteSequence(null);
      }
      writer.writeToSequence(new IIOImage(image, null, metadata(Math.min(ticks, MAX_TICKS))), null);
      stream.flush();
      started = true;
    } catch (IOException e) {
      over = true;
      output.close();
      throw UserFiles.cannotWrite(file.toString(), e);
    }
  }

  private IIOMetadata metadata(long ticks) throws IOException {
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    // Without a valid descriptor the writer silently drops all the rest.
    IIOMetadataNode descriptor = new IIOMetadataNode("ImageDescriptor");
    descriptor.setAttribute("imageLeftPosition", "0");
    descriptor.setAttribute("imageTopPosition", "0");
    descriptor.setAttribute("imageWidth", Integer.toString(image.getWidth()));
    descriptor.setAttribute("imageHeight", Integer.toString(image.getHeight()));
    descriptor.setAttribute("interlaceFlag", "FALSE");
    root.appendChild(descriptor);
    IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "FALSE");
    control.setAttribute("transparentColorIndex", "0");
    control.setAttribute("delayTime", Long.toString(ticks));
    root.appendChild(control);
    if (!started) {
      IIOMetadataNode loopForEver = new IIOMetadataNode("ApplicationExtension");
      loopForEver.setAttribute("applicationID", "NETSCAPE");
      loopForEver.setAttribute("authenticationCode", "2.0");
      loopForEver.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loopForEver);
    }
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    // Replacing the tree drops the default palette, so the writer makes one for this frame.
    metadata.setFromTree(FORMAT, root);
    return metadata;
  }
}
