package dev.edgewalk.cli.scene;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** What the simulator's window can switch to, whichever command opened it. */
public interface Catalog {
  /** The names of the demos. */
  List<String> demoNames();

  /** Makes one of the demos. */
  Function<Stage, Scene> demo(String name);

  /** Shows files as {@code show} would. */
  Function<Stage, Scene> files(List<Path> files, Consumer<String> warnings);
}
