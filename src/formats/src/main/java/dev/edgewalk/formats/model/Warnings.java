package dev.edgewalk.formats.model;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Passes on each warning once, and only the first few. */
final class Warnings implements Consumer<String> {
  private static final int MOST = 20;

  private final Consumer<String> listener;
  private final Set<String> given = new HashSet<>();

  Warnings(Consumer<String> listener) {
    this.listener = listener;
  }

  @Override
  public void accept(String warning) {
    if (given.size() <= MOST && given.add(warning)) {
      listener.accept(given.size() > MOST ? "further warnings are left out" : warning);
    }
  }
}
