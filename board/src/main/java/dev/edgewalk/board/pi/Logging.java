package dev.edgewalk.board.pi;

import dev.edgewalk.board.pi.internal.VerboseLog;
import org.slf4j.LoggerFactory;

/** Starts slf4j, which Pi4J logs to, so that a program with no logging of its own stays quiet. */
final class Logging {
  private static final String PROVIDER = "slf4j.provider";
  private static final String VERBOSITY = "slf4j.internal.verbosity";
  private static final String SERVICE = "META-INF/services/org.slf4j.spi.SLF4JServiceProvider";

  private Logging() {}

  /** Call before the first use of a Pi4J class. Leaves the system properties as they were. */
  static synchronized void start() {
    ClassLoader loader = LoggerFactory.class.getClassLoader();
    if (System.getProperty(PROVIDER) != null
        || System.getProperty(VERBOSITY) != null
        || loader == null
        || loader.getResource(SERVICE) != null) {
      return;
    }
    System.setProperty(VERBOSITY, "ERROR");
    if (Boolean.getBoolean("edgewalk.verbose")) {
      System.setProperty(PROVIDER, VerboseLog.class.getName());
    }
    try {
      LoggerFactory.getILoggerFactory();
    } finally {
      System.clearProperty(PROVIDER);
      System.clearProperty(VERBOSITY);
    }
  }
}
