package dev.edgewalk.cli.demo.dashboard;

/** Where the figures come from. */
interface Source extends AutoCloseable {
  /** The dashboard's title. */
  String name();

  /** Sets the figures that it knows in the history's newest sample, without allocating. */
  void sample(History history);

  @Override
  default void close() {}
}
