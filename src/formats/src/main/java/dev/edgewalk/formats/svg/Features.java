package dev.edgewalk.formats.svg;

import dev.edgewalk.internal.io.Wording;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Which of SVG's elements are drawn, and what to say of the others. Tags are in lower case. */
final class Features {
  static final String FOCUS = "a radial gradient's focus is drawn at its centre";

  private static final Set<String> GROUPS = words("svg g a switch symbol");
  private static final Set<String> OTHERS =
      words(
          "path rect circle ellipse line polyline polygon use defs style clippath marker"
              + " lineargradient radialgradient stop text tspan textpath");
  private static final Set<String> INVISIBLE =
      words("title desc metadata script view color-profile");

  private Features() {}

  static boolean isDrawn(String tag) {
    return GROUPS.contains(tag) || OTHERS.contains(tag);
  }

  static boolean isGroup(String tag) {
    return GROUPS.contains(tag);
  }

  /** The warning for an element that is not drawn, unless it would not have shown anyway. */
  static Optional<String> warningFor(String element) {
    String tag = element.toLowerCase(Locale.ROOT);
    if (INVISIBLE.contains(tag) || tag.contains(":")) {
      return Optional.empty();
    }
    return Optional.of(
        switch (tag) {
          case "filter" -> "filters (<filter>) are not drawn; their shapes are shown without them";
          case "mask" -> "masks (<mask>) are not drawn; their shapes are shown whole";
          case "pattern" -> "patterns (<pattern>) are not drawn";
          case "image" -> "pictures (<image>) are not drawn; export the file as PNG to show them";
          case "animate", "animatetransform", "animatemotion", "animatecolor", "set" ->
              "animation (<animate> and its kin) is not played";
          default -> "the element " + Wording.quote(element) + " is not drawn";
        });
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }
}
