package dev.edgewalk.formats.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.stream.ImageInputStream;

/**
 * What ImageIO's decoder leaves to its caller. Its own metadata reader is of no use here, since it
 * refuses files whose segments are in the order that cameras write.
 */
final class JpegHeader {
  private static final int START_OF_SCAN = 0xDA;
  private static final int EXIF = 0xE1;
  private static final int ADOBE = 0xEE;
  private static final int ORIENTATION_TAG = 0x0112;

  Orientation orientation = Orientation.UPRIGHT;
  boolean inks;
  boolean adobe;
  boolean ycck;

  /** Reads the segments before the pixels, and rewinds. */
  void read(ImageInputStream in) throws IOException {
    in.seek(2);
    for (int marker = nextMarker(in); marker != START_OF_SCAN; marker = nextMarker(in)) {
      byte[] segment = new byte[Math.max(0, in.readUnsignedShort() - 2)];
      in.readFully(segment);
      if (marker == EXIF && startsWith(segment, "Exif\0", 6)) {
        readExif(ByteBuffer.wrap(segment, 6, segment.length - 6).slice());
      } else if (marker == ADOBE && startsWith(segment, "Adobe", 12)) {
        adobe = true;
        ycck = segment[11] == 2;
      } else if (marker >= 0xC0 && marker <= 0xC2 && segment.length > 5) {
        inks = segment[5] == 4;
      }
    }
    in.seek(0);
  }

  private static int nextMarker(ImageInputStream in) throws IOException {
    int previous = 0;
    while (true) {
      int next = in.readUnsignedByte();
      boolean hasLength = next >= 0xC0 && next != 0xFF && (next < 0xD0 || next > 0xD9);
      if (previous == 0xFF && hasLength) {
        return next;
      }
      previous = next;
    }
  }

  private static boolean startsWith(byte[] segment, String name, int leastLength) {
    return segment.length >= leastLength
        && new String(segment, 0, name.length(), ISO_8859_1).equals(name);
  }

  /** Looks through the first TIFF directory, as far as it is there. */
  private void readExif(ByteBuffer tiff) {
    if (tiff.limit() < 8) {
      return;
    }
    tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = tiff.getInt(4);
    if (directory < 0 || directory > tiff.limit() - 2) {
      return;
    }
    int end = Math.min(tiff.limit(), directory + 2 + 12 * tiff.getChar(directory));
    for (int entry = directory + 2; entry + 12 <= end; entry += 12) {
      if (tiff.getChar(entry) == ORIENTATION_TAG) {
        boolean isLong = tiff.getChar(entry + 2) == 4;
        orientation = Orientation.ofExif(isLong ? tiff.getInt(entry + 8) : tiff.getChar(entry + 8));
      }
    }
  }
}
