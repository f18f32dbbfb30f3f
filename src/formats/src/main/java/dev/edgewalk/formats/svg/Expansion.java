package dev.edgewalk.formats.svg;

import dev.edgewalk.FileException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out how large a file becomes once its references are followed, without following them. */
final class Expansion {
  static final int MAX_ELEMENTS = 100_000;
  static final int MAX_DEPTH = 200;

  private static final long MAX_PATH_TEXT = 4L * SvgReader.MAX_BYTES;
  private static final Pattern CLIP = Pattern.compile("clip-path\\s*:\\s*url\\(['\"]?#([^)'\"]*)");

  private static final class Element {
    final int line;
    final List<Element> children = new ArrayList<>(0);
    final List<String> references = new ArrayList<>(0);
    long elements = 1;
    long pathText;
    int height;
    boolean entered;
    boolean measured;

    Element(int line) {
      this.line = line;
    }
  }

  private final String name;
  private final Element top = new Element(1);
  private final Deque<Element> open = new ArrayDeque<>(List.of(top));
  private final Map<String, Element> byId = new HashMap<>();
  private int count;

  Expansion(String name) {
    this.name = name;
  }

  /** The error for a file that is past a limit. */
  static FileException tooMany(String name, long limit, String things) {
    return new FileException(
        name,
        String.format(
            Locale.ROOT,
            "it draws more than %,d %s; simplify it, or export it as PNG",
            limit,
            things));
  }

  void enter(String tag, Map<String, String> attributes, int line) {
    Element element = new Element(line);
    checkDepth(open.size(), element);
    if (++count > MAX_ELEMENTS) {
      throw tooMany(name, MAX_ELEMENTS, "elements");
    }
    element.pathText = attributes.getOrDefault("d", attributes.getOrDefault("points", "")).length();
    String id = attributes.get("id");
    if (id != null) {
      byId.putIfAbsent(id, element);
    }
    String href = attributes.get("href");
    if (href != null && !tag.equals("a")) {
      element.references.add(href.substring(1));
    }
    Matcher clip =
        CLIP.matcher(attributes.get("style") + ";clip-path:" + attributes.get("clip-path"));
    if (clip.find()) {
      element.references.add(clip.group(1));
    }
    open.element().children.add(element);
    open.push(element);
  }

  void leave() {
    open.pop();
  }

  /** Refuses references that go round in a circle, or that multiply past the limits. */
  void check() {
    top.elements = 0;
    measure(top, 0);
  }

  private void measure(Element element, int depth) {
    checkDepth(depth + element.height, element);
    if (element.measured) {
      return;
    }
    if (element.entered) {
      throw new FileException(
          name, element.line, "this element refers back to itself; remove that reference");
    }
    element.entered = true;
    element.references.stream()
        .filter(byId::containsKey)
        .map(byId::get)
        .forEach(element.children::add);
    for (Element child : element.children) {
      measure(child, depth + 1);
      element.height = Math.max(element.height, child.height + 1);
      element.elements += child.elements;
      element.pathText += child.pathText;
      if (element.elements > MAX_ELEMENTS) {
        throw tooMany(name, MAX_ELEMENTS, "elements");
      }
      if (element.pathText > MAX_PATH_TEXT) {
        throw tooMany(name, Recorder.MAX_POINTS, "points");
      }
    }
    element.measured = true;
  }

  private void checkDepth(int depth, Element element) {
    if (depth > MAX_DEPTH) {
      throw new FileException(
          name, element.line, "elements nest more than " + MAX_DEPTH + " deep; ungroup them");
    }
  }
}
