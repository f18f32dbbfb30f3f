package dev.edgewalk.formats.font;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a BDF font's character codes into Unicode. */
final class BdfEncoding {
  private BdfEncoding() {}

  /**
   * The mapping for an X11 name such as ISO8859-5, or null if unknown. It gives -1 for no match.
   */
  static @Nullable IntUnaryOperator toUnicode(String x11Name) {
    String name = x11Name.toUpperCase(Locale.ROOT);
    if (name.matches("(ISO-?10646|UNICODE|FONTSPECIFIC|ISO646|ASCII).*|ISO8859-1|-.*")) {
      return IntUnaryOperator.identity();
    }
    // These sets are numbered as in EUC, less the top bit of each byte.
    String euc =
        switch (name.split("[.-]", 2)[0]) {
          case "KSC5601", "KSX1001" -> "EUC-KR";
          case "JISX0208" -> "EUC-JP";
          case "GB2312" -> "GB2312";
          default -> "";
        };
    try {
      Charset charset =
          Charset.forName(euc.isEmpty() ? name.replaceFirst("^(MICROSOFT|IBM)-CP", "CP") : euc);
      return code -> decode(euc.isEmpty() ? code : code | 0x8080, charset);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static int decode(int code, Charset charset) {
    byte[] bytes = {(byte) (code >> 8), (byte) code};
    String text = code > 0xFF ? new String(bytes, charset) : new String(bytes, 1, 1, charset);
    return code <= 0xFFFF && text.length() == 1 && text.charAt(0) != 0xFFFD ? text.charAt(0) : -1;
  }
}
