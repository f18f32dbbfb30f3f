package dev.edgewalk.formats.model;

/** The names in force where a face, line or point stands in its file. */
record Style(String object, String material) {
  static final Style NONE = new Style("", "");
}
