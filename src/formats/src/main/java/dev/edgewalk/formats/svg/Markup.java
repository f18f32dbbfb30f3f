package dev.edgewalk.formats.svg;

import dev.edgewalk.FileException;
import dev.edgewalk.internal.io.Wording;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/**
 * A file's XML, rewritten for JSVG: checked against the limits, with its entities expanded, and
 * without anything that points outside the file or that cannot be drawn. JSVG itself names no line
 * in its errors and refuses the entities that Illustrator writes.
 */
final class Markup {
  private static final Pattern DECLARATION = Pattern.compile("\\A(\\s*)<\\?xml[ \\t][^>\\n]*\\?>");
  private static final Pattern ABSOLUTE = Pattern.compile("(?!auto).*[^%]");

  /** Stands for an open switch that has its child already. */
  private static final String CHOSEN = "chosen";

  private final String name;
  private final boolean withText;
  private final Set<String> problems;
  private final Expansion expansion;
  private final StringWriter cleaned = new StringWriter();
  private final Deque<String> open = new ArrayDeque<>();
  private boolean started;
  private boolean sized;

  private Markup(String name, boolean withText, Set<String> problems) {
    this.name = name;
    this.withText = withText;
    this.problems = problems;
    expansion = new Expansion(name);
  }

  static Markup clean(String text, String name, boolean withText, Set<String> problems) {
    if (text.isBlank()) {
      throw new FileException(name, "the file is empty");
    }
    if (!text.stripLeading().startsWith("<")) {
      throw new FileException(name, "this is not an SVG file: it does not start with '<'");
    }
    Markup markup = new Markup(name, withText, problems);
    try {
      // The text is decoded already, and XML allows no blank line before the declaration.
      markup.copy(
          parser()
              .createXMLStreamReader(
                  markup.new Source(DECLARATION.matcher(text).replaceFirst("$1"))),
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(markup.cleaned));
    } catch (XMLStreamException e) {
      throw malformed(name, e, text.lines().count());
    }
    markup.expansion.check();
    return markup;
  }

  String text() {
    return cleaned.toString();
  }

  /** Whether the file states its size; if not, it is as large as what it draws. */
  boolean isSized() {
    return sized;
  }

  private static XMLInputFactory parser() {
    XMLInputFactory factory = Xml.parser();
    // Files pasted from web pages often leave the xlink prefix undeclared.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    return factory;
  }

  private static FileException malformed(String name, XMLStreamException e, long lastLine) {
    String message = String.valueOf(e.getMessage());
    if (message.contains("JAXP0001")) {
      return new FileException(name, "its entities expand too far; save it as plain SVG", e);
    }
    String cause = message.replaceFirst("(?s).*Message: ", "").replaceAll("\\p{Cntrl}", " ");
    if (e.getNestedException() instanceof IOException
        || cause.startsWith("XML document structures must")) {
      return new FileException(name, lastLine, "the file is cut short; copy or save it again");
    }
    int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
    return new FileException(
        name, line, "the XML is broken: " + cause.substring(0, Math.min(cause.length(), 200)));
  }

  private void copy(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
    while (in.hasNext()) {
      switch (in.next()) {
        case XMLStreamConstants.START_ELEMENT -> start(in, out);
        case XMLStreamConstants.END_ELEMENT -> {
          open.pop();
          expansion.leave();
          out.writeEndElement();
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            out.writeCharacters(characters(in.getText()));
        default -> {}
      }
    }
    out.close();
  }

  private String characters(String text) {
    return "style".equals(open.peek()) ? Workarounds.plainSheet(text) : Workarounds.plainText(text);
  }

  private void start(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
    String written = in.getLocalName().replaceFirst("^svg:", "");
    String tag = written.toLowerCase(Locale.ROOT);
    int line = in.getLocation().getLineNumber();
    Map<String, String> attributes = attributes(in, tag);
    if (open.isEmpty()) {
      if (!tag.equals("svg")) {
        throw new FileException(
            name,
            line,
            "this is not an SVG file: it starts with the element " + Wording.quote(written));
      }
      started = true;
      prepareRoot(attributes);
    } else if (!isWanted(tag, written, attributes)) {
      for (int depth = 1; depth > 0; ) {
        int event = in.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : 0;
        depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
      }
      return;
    }
    Workarounds.apply(tag, open.contains("clippath"), attributes);
    open.push(tag);
    expansion.enter(tag, attributes, line);
    out.writeStartElement(tag.equals("switch") ? "g" : tag);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      out.writeAttribute(attribute.getKey(), attribute.getValue());
    }
    if (Features.isGroup(tag)) {
      out.writeEmptyElement("path");
      out.writeAttribute("d", "M0 0");
      out.writeAttribute("style", Paints.PROBE_STYLE);
    }
  }

  private Map<String, String> attributes(XMLStreamReader in, String tag) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < in.getAttributeCount(); i++) {
      String key = in.getAttributeLocalName(i);
      String prefix = in.getAttributePrefix(i);
      String value = Workarounds.plainValue(in.getAttributeValue(i).strip());
      if (key.equals("href")) {
        if (value.startsWith("#")) {
          attributes.put(key, value);
        } else if (tag.equals("use")) {
          problems.add("a <use> of another file is left out: nothing outside the file is read");
        }
      } else if (key.equals("fr")) {
        problems.add(Features.FOCUS);
      } else if ("xml".equals(prefix)) {
        attributes.put("xml:" + key, value);
      } else if ((prefix == null || prefix.isEmpty())
          && !key.startsWith("xmlns")
          && !key.contains(":")) {
        attributes.put(key, value);
      }
    }
    return attributes;
  }

  private boolean isWanted(String tag, String written, Map<String, String> attributes) {
    if (CHOSEN.equals(open.peek())) {
      return false;
    }
    if ("switch".equals(open.peek())) {
      // A switch shows its first child that can be drawn, and no other.
      String language = attributes.getOrDefault("systemLanguage", "en");
      if (!Features.isDrawn(tag)
          || attributes.containsKey("requiredExtensions")
          || !language.contains("en")) {
        return false;
      }
      open.pop();
      open.push(CHOSEN);
    }
    if (tag.equals("text") && !withText) {
      problems.add("text (<text>) is left out, because Java finds no fonts on this system");
      return false;
    }
    if (!Features.isDrawn(tag)) {
      Features.warningFor(written).ifPresent(problems::add);
    }
    return Features.isDrawn(tag);
  }

  private void prepareRoot(Map<String, String> attributes) {
    boolean hasSize =
        ABSOLUTE.matcher(attributes.getOrDefault("width", "")).matches()
            && ABSOLUTE.matcher(attributes.getOrDefault("height", "")).matches();
    sized = hasSize || attributes.containsKey("viewBox");
    if (!hasSize) {
      attributes.remove("width");
      attributes.remove("height");
    }
    attributes.putIfAbsent("color", Paints.CURRENT);
    attributes.putIfAbsent("fill", Paints.CURRENT);
  }

  /** Fails before the parser sees the end within a DOCTYPE, where it would print a stack trace. */
  private final class Source extends StringReader {
    Source(String text) {
      // The parser looks a few characters ahead of what it reports.
      super(text + " ".repeat(64));
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      if (count < 0 && !started) {
        throw new IOException("no first element");
      }
      return count;
    }
  }
}
