package dev.edgewalk.formats.image;

import dev.edgewalk.raster.Image;
import java.awt.Rectangle;
import java.io.IOException;
import javax.imageio.ImageReadParam;

/** Decodes a picture in strips, so that a photo far larger than the heap can still be shrunk. */
final class StillDecoder {
  private final javax.imageio.ImageReader decoder;
  private final JpegHeader header;

  /** Takes a decoder with its input set; for formats other than JPEG the header is left unread. */
  StillDecoder(javax.imageio.ImageReader decoder, JpegHeader header) {
    this.decoder = decoder;
    this.header = header;
  }

  /** Each strip decodes the file from its start, so strips are as large as the budget allows. */
  Image decode(Size stored, ImageOptions options, long budget) throws IOException {
    Orientation orientation = header.orientation;
    Size upright = options.sizeFor(orientation.turn(stored));
    ImageBuilder builder = new ImageBuilder(upright, orientation, options);
    AreaScaler scaler = new AreaScaler(stored, orientation.turn(upright), builder);
    long rowBytes = (long) stored.width() * bytesPerPixel();
    // A decoder holds on to its last strip while it makes the next.
    long stripBytes = budget / 2;
    int stripRows = (int) Math.max(1, Math.min(stored.height(), stripBytes / rowBytes));
    for (int top = 0; top < stored.height(); top += stripRows) {
      int rows = Math.min(stripRows, stored.height() - top);
      scaleStrip(new Rectangle(0, top, stored.width(), rows), scaler);
    }
    return builder.build();
  }

  private int bytesPerPixel() throws IOException {
    return header.inks
        ? 4
        : (decoder.getImageTypes(0).next().getColorModel().getPixelSize() + 7) / 8;
  }

  private void scaleStrip(Rectangle strip, AreaScaler scaler) throws IOException {
    ImageReadParam param = decoder.getDefaultReadParam();
    param.setSourceRegion(strip);
    ArgbRows rows =
        header.inks
            ? ArgbRows.ofInks(decoder.readRaster(0, param), header.ycck, header.adobe)
            : ArgbRows.of(decoder.read(0, param));
    int[] row = new int[strip.width];
    for (int y = 0; y < strip.height; y++) {
      rows.read(y, row);
      scaler.addRow(row, 0);
    }
  }
}
