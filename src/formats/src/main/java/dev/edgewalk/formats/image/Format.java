package dev.edgewalk.formats.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;

/** Kinds of picture file, told by their first bytes. The unreadable ones get a helpful error. */
enum Format {
  PNG(true),
  JPEG(true),
  GIF(true),
  BMP(true),
  WEBP(false),
  HEIC(false),
  AVIF(false),
  TIFF(false);

  static final int HEAD_LENGTH = 18;

  final boolean readable;

  Format(boolean readable) {
    this.readable = readable;
  }

  static @Nullable Format of(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD_LENGTH), ISO_8859_1);
    if (head.startsWith("\211PNG")) {
      return PNG;
    } else if (head.startsWith("\377\330\377")) {
      return JPEG;
    } else if (head.startsWith("GIF87a") || head.startsWith("GIF89a")) {
      return GIF;
    } else if (head.startsWith("BM") && head.startsWith("\0\0\0", 15) && head.charAt(14) != 0) {
      return BMP;
    } else if (head.startsWith("RIFF") && head.startsWith("WEBP", 8)) {
      return WEBP;
    } else if (head.startsWith("ftyphei", 4) || head.startsWith("ftypmif1", 4)) {
      return HEIC;
    } else if (head.startsWith("ftypavi", 4)) {
      return AVIF;
    }
    return head.startsWith("II*\0") || head.startsWith("MM\0*") ? TIFF : null;
  }
}
