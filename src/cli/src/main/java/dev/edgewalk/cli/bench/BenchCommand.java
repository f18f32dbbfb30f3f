package dev.edgewalk.cli.bench;

import dev.edgewalk.board.Display;
import dev.edgewalk.cli.run.DisplayFlags;
import dev.edgewalk.internal.io.OutputFile;
import dev.edgewalk.internal.io.Wording;
import dev.edgewalk.sim.internal.picture.Png;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Measures throughput per frame. */
@Command(
    name = "bench",
    description = {
      "Measure throughput per frame.",
      "On a Pi with a named board the bus is measured; elsewhere it is modelled. 120 frames each, unless --frames says otherwise."
    },
    footer = {
      "%nExamples:",
      "  edgewalk bench",
      "  edgewalk bench dashboard --json --chart dashboard.png"
    })
public final class BenchCommand implements Callable<Integer> {
  private static final int DEFAULT_FRAMES = 120;
  private static final int MAX_FRAMES = 1_000_000;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "NAME", description = "Benchmark frames or demos. Default: all.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--list", description = "Name what can be measured.")
  private boolean list;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(names = "--csv", description = "Print CSV with a row per frame.")
  private boolean csv;

  @Option(
      names = "--chart",
      paramLabel = "FILE.png",
      description = "Also save a chart of every frame.")
  private @Nullable Path chart;

  @Option(
      names = "--warm-up",
      paramLabel = "MS",
      description = "Time for the JIT before each. Default: 1000.")
  private int warmUpMillis = 1000;

  @Mixin private DisplayFlags flags;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (list) {
      Workload.all().forEach(workload -> out.println(workload.name()));
      return ExitCode.OK;
    }
    Report report = run();
    if (json) {
      JsonReport.write(report, out);
    } else if (csv) {
      CsvReport.write(report, out);
    } else {
      TableReport.write(report, out);
    }
    out.flush();
    if (chart != null) {
      Png.save(Chart.draw(report), chart);
    }
    return ExitCode.OK;
  }

  private Report run() {
    long frames = flags.frames().orElse(DEFAULT_FRAMES);
    require(!(json && csv), "--json and --csv both go to standard output; choose one");
    require(
        frames <= MAX_FRAMES, "--frames must be at most " + MAX_FRAMES + " here, not " + frames);
    require(warmUpMillis >= 0, "--warm-up must not be negative");
    List<Workload> chosen =
        names.isEmpty() ? Workload.all() : names.stream().map(this::find).toList();
    if (chart != null) {
      OutputFile.checkWritable(chart);
    }
    try (Display display = flags.openWithoutWindow()) {
      Meter meter = new Meter(display);
      List<Result> results = new ArrayList<>();
      for (Workload workload : chosen) {
        spec.commandLine()
            .getErr()
            .println("[" + (results.size() + 1) + "/" + chosen.size() + "] " + workload.name());
        meter.warmUp(workload, warmUpMillis);
        results.add(meter.measure(workload, (int) frames));
      }
      return Report.of(display, results);
    }
  }

  private Workload find(String name) {
    List<Workload> all = Workload.all();
    for (Workload workload : all) {
      if (workload.name().equalsIgnoreCase(name.replace(' ', '-').replace('_', '-'))) {
        return workload;
      }
    }
    String cure = Wording.suggest(name, all.stream().map(Workload::name).toList());
    throw new ParameterException(
        spec.commandLine(), "nothing to measure is called " + Wording.quote(name) + "; " + cure);
  }

  private void require(boolean condition, String problem) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), problem);
    }
  }
}
