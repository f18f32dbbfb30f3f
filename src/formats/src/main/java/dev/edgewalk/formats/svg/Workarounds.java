package dev.edgewalk.formats.svg;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says in other words what JSVG 2.2 would draw wrongly. */
final class Workarounds {
  private static final Pattern QUOTED_URL =
      Pattern.compile("url\\(\\s*['\"](#[^'\"]*)['\"]\\s*\\)");
  private static final Pattern CLIP_RULE = Pattern.compile("clip-rule\\s*:\\s*(\\w+)");
  private static final Pattern SEMICOLONS = Pattern.compile(";[;\\s]+");
  private static final Pattern NUMBERS = Pattern.compile("[-+.\\deE ]+");

  private Workarounds() {}

  /** Takes out of a value or a style sheet the quotes and marks that JSVG stumbles over. */
  static String plainValue(String css) {
    String unquoted = css.contains("url(") ? QUOTED_URL.matcher(css).replaceAll("url($1)") : css;
    return SEMICOLONS.matcher(unquoted.replace("!important", "")).replaceAll(";");
  }

  /** The same for a style sheet, less its rules for other media, fonts and animation. */
  static String plainSheet(String css) {
    StringBuilder kept = new StringBuilder();
    boolean skipping = false;
    int depth = 0;
    for (int i = 0; i < css.length(); i++) {
      char c = css.charAt(i);
      if (css.startsWith("/*", i)) {
        int end = css.indexOf("*/", i + 2);
        i = end < 0 ? css.length() : end + 1;
        continue;
      }
      skipping |= c == '@' && depth == 0;
      depth += c == '{' ? 1 : c == '}' && depth > 0 ? -1 : 0;
      if (!skipping) {
        kept.append(c);
      }
      skipping &= depth > 0 || (c != '}' && c != ';');
    }
    return plainValue(kept.toString());
  }

  /** Joins each accent to its letter, because JSVG places each character alone. */
  static String plainText(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  static void apply(String tag, boolean inClipPath, Map<String, String> attributes) {
    String offset = pair(attributes, "x", "y", "0");
    if (tag.equals("use") && attributes.containsKey("transform") && isPlain(offset)) {
      // The offset belongs inside the transform, not outside.
      attributes.put("transform", attributes.get("transform") + " translate(" + offset + ")");
      attributes.remove("x");
      attributes.remove("y");
    }
    String size = pair(attributes, "markerWidth", "markerHeight", "3");
    if (tag.equals("marker") && isPlain(size)) {
      // Without a view box, a marker would not grow with the stroke's width.
      attributes.putIfAbsent("viewBox", "0 0 " + size);
    }
    Matcher styled = CLIP_RULE.matcher(attributes.getOrDefault("style", ""));
    String rule = styled.find() ? styled.group(1) : attributes.get("clip-rule");
    if (inClipPath && "evenodd".equals(rule)) {
      // Every clip is filled under the non-zero rule.
      attributes.computeIfPresent("d", (key, data) -> underEitherRule(data));
    }
  }

  /** Path data that has the same inside under both rules as some has under the even-odd rule. */
  private static String underEitherRule(String data) {
    Path2D path = Jsvg.parsePath(data);
    path.setWindingRule(Path2D.WIND_EVEN_ODD);
    StringBuilder plain = new StringBuilder();
    float[] points = new float[6];
    for (PathIterator steps = new Area(path).getPathIterator(null); !steps.isDone(); steps.next()) {
      int kind = steps.currentSegment(points);
      plain.append("MLQCZ".charAt(kind));
      for (int i = 0; kind != PathIterator.SEG_CLOSE && i < 2 * Math.max(1, kind); i++) {
        plain.append(points[i]).append(' ');
      }
    }
    return plain.toString();
  }

  private static String pair(Map<String, String> attributes, String a, String b, String absent) {
    return (attributes.getOrDefault(a, absent) + " " + attributes.getOrDefault(b, absent))
        .replace("px", "");
  }

  private static boolean isPlain(String numbers) {
    return NUMBERS.matcher(numbers).matches();
  }
}
