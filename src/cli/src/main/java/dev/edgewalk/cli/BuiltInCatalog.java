package dev.edgewalk.cli;

import dev.edgewalk.cli.demo.Demo;
import dev.edgewalk.cli.scene.Catalog;
import dev.edgewalk.cli.scene.Scene;
import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.cli.show.ShowCommand;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The demos and the file viewer. */
final class BuiltInCatalog implements Catalog {
  @Override
  public List<String> demoNames() {
    return Demo.names();
  }

  @Override
  public Function<Stage, Scene> demo(String name) {
    return Demo.named(name).orElseThrow()::create;
  }

  @Override
  public Function<Stage, Scene> files(List<Path> files, Consumer<String> warnings) {
    return stage -> ShowCommand.scene(files, stage, warnings);
  }
}
