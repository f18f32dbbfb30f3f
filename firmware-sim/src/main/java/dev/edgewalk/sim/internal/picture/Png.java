package dev.edgewalk.sim.internal.picture;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.edgewalk.internal.io.OutputFile;
import dev.edgewalk.raster.Framebuffer;
import dev.edgewalk.raster.Rgb565;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes 8-bit RGB PNG files with java.base alone: ImageIO takes too long to start. */
public final class Png {
  private static final long SIGNATURE = 0x8950_4E47_0D0A_1A0AL;
  private static final byte BITS_PER_CHANNEL = 8;
  private static final byte TRUE_COLOR = 2;
  private static final byte FILTER_SUB = 1;

  private Png() {}

  /** Saves a frame; the file appears whole or not at all. */
  public static void save(Framebuffer frame, Path file) {
    short[] pixels = frame.pixels();
    int[] rgb = new int[pixels.length];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = Rgb565.toRgb(pixels[i] & 0xFFFF);
    }
    save(rgb, frame.width(), frame.height(), file);
  }

  /** Saves rows of {@code 0xRRGGBB}; the file appears whole or not at all. */
  public static void save(int[] rgb, int width, int height, Path file) {
    OutputFile.write(file, out -> write(rgb, width, height, out));
  }

  private static void write(int[] rgb, int width, int height, OutputStream stream)
      throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.writeLong(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
    chunk("IHDR", header.put(BITS_PER_CHANNEL).put(TRUE_COLOR).array(), out);
    chunk("IDAT", compress(rgb, width, height), out);
    chunk("IEND", new byte[0], out);
  }

  private static byte[] compress(int[] rgb, int width, int height) throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (DeflaterOutputStream deflater = new DeflaterOutputStream(compressed)) {
      byte[] row = new byte[1 + 3 * width];
      row[0] = FILTER_SUB;
      for (int y = 0; y < height; y++) {
        int before = 0;
        for (int x = 0; x < width; x++) {
          int color = rgb[y * width + x];
          row[3 * x + 1] = (byte) ((color >> 16) - (before >> 16));
          row[3 * x + 2] = (byte) ((color >> 8) - (before >> 8));
          row[3 * x + 3] = (byte) (color - before);
          before = color;
        }
        deflater.write(row);
      }
    }
    return compressed.toByteArray();
  }

  private static void chunk(String type, byte[] content, DataOutputStream out) throws IOException {
    byte[] name = type.getBytes(US_ASCII);
    CRC32 crc = new CRC32();
    crc.update(name);
    crc.update(content);
    out.writeInt(content.length);
    out.write(name);
    out.write(content);
    out.writeInt((int) crc.getValue());
  }
}
