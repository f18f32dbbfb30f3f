package dev.edgewalk.formats.svg;

import com.github.weisj.jsvg.paint.SVGPaint;
import com.github.weisj.jsvg.paint.SimplePaintSVGPaint;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.PaintParser;
import com.github.weisj.jsvg.renderer.RenderContext;
import com.github.weisj.jsvg.renderer.output.Output;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * JSVG's colours, with hsl() and two more that {@link Markup} writes. One stands for the colour
 * that the image is drawn in. The other is a probe: JSVG hands a group's opacity down to its
 * shapes, so each group gets an empty first shape whose paint tells the {@link Recorder} what it
 * inherited.
 */
final class Paints implements PaintParser {
  static final String CURRENT = "edgewalk-current";

  /**
   * What stands for {@link #CURRENT}. The same colour in a file becomes its RGB565 equal, black.
   */
  static final Color CURRENT_COLOR = new Color(1, 2, 3);

  private static final String PROBE = "edgewalk-probe";

  static final String PROBE_STYLE =
      "fill:"
          + PROBE
          + ";fill-opacity:1;opacity:1;stroke:none;display:inline;visibility:visible;"
          + "marker-start:none;marker-mid:none;marker-end:none";

  private static final String NUMBER = "([-+]?\\d*\\.?\\d+)";
  private static final Pattern HSL =
      Pattern.compile(
          "(?i)hsla?\\( *N(?:deg)?[ ,]+N%?[ ,]+N%?(?:[ ,/]+N(%)?)? *\\)".replace("N", NUMBER));

  private final PaintParser standard = LoaderContext.createDefault().paintParser();
  private final Set<String> problems;

  Paints(Set<String> problems) {
    this.problems = problems;
  }

  @Override
  public @Nullable Color parseColor(String value) {
    if (value.equals(CURRENT)) {
      return CURRENT_COLOR;
    }
    Matcher hsl = HSL.matcher(value);
    Color color = hsl.matches() ? fromHsl(hsl) : standard.parseColor(value);
    return CURRENT_COLOR.equals(color) ? Color.BLACK : color;
  }

  @Override
  public @Nullable SVGPaint parsePaint(@Nullable String value) {
    if (value == null) {
      return null;
    }
    if (value.equals(PROBE)) {
      return new Reporting(null);
    }
    if (value.startsWith("url(")) {
      // JSVG comes here when it has found no such gradient: the fallback applies, or none.
      String fallback = value.substring(value.indexOf(')') + 1).strip();
      return parsePaint(fallback.isEmpty() || fallback.startsWith("url(") ? "none" : fallback);
    }
    SVGPaint paint =
        value.equals(CURRENT) || HSL.matcher(value).matches() ? null : standard.parsePaint(value);
    Color color = paint == null || paint instanceof SimplePaintSVGPaint ? parseColor(value) : null;
    if (paint == null && color == null && !value.isEmpty() && !value.equals("inherit")) {
      problems.add("some colours are not understood, and are inherited instead");
    }
    return color == null ? paint : new Reporting(color);
  }

  private static Color fromHsl(Matcher hsl) {
    float saturation = unit(Float.parseFloat(hsl.group(2)) / 100);
    float lightness = unit(Float.parseFloat(hsl.group(3)) / 100);
    float alpha = hsl.group(4) == null ? 1 : Float.parseFloat(hsl.group(4));
    float brightness = lightness + saturation * Math.min(lightness, 1 - lightness);
    int rgb =
        Color.HSBtoRGB(
            Float.parseFloat(hsl.group(1)) / 360,
            brightness == 0 ? 0 : 2 - 2 * lightness / brightness,
            brightness);
    int level = Math.round(255 * unit(hsl.group(5) == null ? alpha : alpha / 100));
    return new Color(level << 24 | (rgb & 0xFFFFFF), true);
  }

  private static float unit(float value) {
    return Math.max(0, Math.min(1, value));
  }

  /** A plain colour that reports the opacity of its element, or the probe if it has no colour. */
  private record Reporting(@Nullable Color color) implements SVGPaint {
    @Override
    public void fillShape(
        Output output, RenderContext context, Shape shape, @Nullable Rectangle2D bounds) {
      if (prepare(output, context)) {
        output.fillShape(shape);
      }
    }

    @Override
    public void drawShape(
        Output output, RenderContext context, Shape shape, @Nullable Rectangle2D bounds) {
      if (prepare(output, context)) {
        output.drawShape(shape);
      }
    }

    private boolean prepare(Output output, RenderContext context) {
      ((Recorder) output).noteOpacity(context.rawOpacity(), color == null);
      if (color != null) {
        output.setPaint(color);
      }
      return color != null;
    }
  }
}
