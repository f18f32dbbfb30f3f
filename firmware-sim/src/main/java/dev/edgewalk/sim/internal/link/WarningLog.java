package dev.edgewalk.sim.internal.link;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The emulator's warnings, each once. A faulty driver repeats them with every frame. */
public final class WarningLog {
  /** The most that are kept. */
  public static final int LIMIT = 100;

  private final Set<String> messages = new LinkedHashSet<>();

  /** Makes an empty log. */
  public WarningLog() {}

  /** Keeps a message, and tells whether it is new and there was room. */
  public synchronized boolean add(String message) {
    return messages.size() < LIMIT && messages.add(message);
  }

  /** How many are kept. */
  public synchronized int size() {
    return messages.size();
  }

  /** The messages, oldest first. */
  public synchronized List<String> list() {
    return List.copyOf(messages);
  }
}
