package dev.edgewalk.formats.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.ViewBox;
import dev.edgewalk.FileException;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Has JSVG parse and draw a file, and turns what it logs or throws into warnings and errors. */
final class Jsvg {
  /** What was drawn, and the part of it that is the picture. */
  record Recording(Item.Group root, Rectangle2D view) {}

  private static final Logger LOG = Logger.getLogger("com.github.weisj.jsvg");

  private Jsvg() {}

  static Recording record(Markup markup, String name, Set<String> problems) {
    return record(markup.text(), markup.isSized(), name, problems);
  }

  /** The shape that path data describes, as far as it is valid. */
  static Path2D parsePath(String data) {
    String svg = "<svg><path d='" + data.replaceAll("['<&]", "?") + "'/></svg>";
    Path2D path = new Path2D.Double();
    try {
      collect(record(svg, true, "", new HashSet<>()).root(), path);
    } catch (FileException expected) {
      // An invalid path has no inside.
    }
    return path;
  }

  private static void collect(Item item, Path2D path) {
    if (item instanceof Item.Mark mark) {
      path.append(mark.shape(), false);
    } else if (item instanceof Item.Group group) {
      group.items.forEach(inner -> collect(inner, path));
    }
  }

  /** One file at a time, because the log is shared. */
  private static synchronized Recording record(
      String svg, boolean sized, String name, Set<String> problems) {
    Complaints complaints = new Complaints();
    boolean printed = LOG.getUseParentHandlers();
    LOG.setUseParentHandlers(false);
    LOG.addHandler(complaints);
    try {
      SVGDocument document = parse(svg, problems);
      if (document == null) {
        // The reason is the last thing logged, unless the application has silenced the log.
        String why = complaints.lines.stream().reduce((first, second) -> second).orElse(null);
        throw invalid(name, oneLine(why), null);
      }
      Recording recording = draw(document, sized, name, problems);
      if (!complaints.lines.isEmpty()) {
        problems.add("some values are not understood and are left out: " + complaints.lines.get(0));
      }
      return recording;
    } catch (FileException e) {
      throw e;
    } catch (RuntimeException e) {
      throw invalid(name, oneLine(e.getMessage()), e);
    } finally {
      LOG.removeHandler(complaints);
      LOG.setUseParentHandlers(printed);
    }
  }

  private static @Nullable SVGDocument parse(String svg, Set<String> problems) {
    // Expansion has checked the limits, with better messages; these allow for the probes.
    int depth = 2 * Expansion.MAX_DEPTH;
    LoaderContext context =
        LoaderContext.builder()
            .paintParser(new Paints(problems))
            .externalResourcePolicy(ResourcePolicy.DENY_ALL)
            .documentLimits(new DocumentLimits(depth, depth, Integer.MAX_VALUE))
            .build();
    return new SVGLoader()
        .load(() -> Xml.parser().createXMLEventReader(new StringReader(svg)), null, context);
  }

  private static Recording draw(
      SVGDocument document, boolean sized, String name, Set<String> problems) {
    Recorder recorder = new Recorder(name, problems);
    ViewBox view = new ViewBox(document.size());
    if (!(view.width > 0 && view.height > 0 && Float.isFinite(view.width + view.height))) {
      throw new FileException(
          name, "its width and height must be positive; check the <svg> element");
    }
    document.renderWithPlatform(NullPlatformSupport.INSTANCE, recorder, view);
    Rectangle2D drawn = recorder.group.bounds();
    if (sized || drawn == null || drawn.isEmpty()) {
      return new Recording(recorder.group, view);
    }
    recorder.group.items.removeIf(Item.Clip.class::isInstance);
    return new Recording(recorder.group, drawn);
  }

  private static FileException invalid(String name, String why, @Nullable Throwable cause) {
    return new FileException(name, "the SVG is not valid: " + why, cause);
  }

  private static String oneLine(@Nullable String message) {
    if (message == null || message.isBlank()) {
      return "a value is missing or malformed";
    }
    String line = message.strip().lines().findFirst().orElseThrow().replaceAll("\\p{Cntrl}", " ");
    return line.length() > 120 ? line.substring(0, 120) + "..." : line;
  }

  private static final class Complaints extends Handler {
    final List<String> lines = new ArrayList<>();

    @Override
    public void publish(LogRecord entry) {
      if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
        Throwable cause = entry.getThrown();
        lines.add(oneLine(cause == null ? entry.getMessage() : cause.getMessage()));
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
