package dev.edgewalk.cli.demo.dashboard;

import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.cli.style.Fonts;
import dev.edgewalk.cli.style.Sheet;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.math.Fixed;

/** Samples the machine twice a second and draws what it finds. */
public final class Dashboard implements AutoCloseable {
  static final int SAMPLE_MILLIS = 500;

  private static final int MOVE_MILLIS = 250;

  private final Source source;
  private final History history = new History();
  private final Face face;
  private final Sheet sheet;
  private long sampleNumber;
  private int shownPhase = -1;

  /** Lays itself out for a stage. Headless its figures are seeded, and the chart starts full. */
  public Dashboard(Stage stage, Fonts fonts) {
    source = stage.headless() ? new SeededSource() : new LiveSource();
    for (int i = stage.headless() ? History.LENGTH : 1; i > 0; i--) {
      sample();
    }
    boolean hasSensor = history.get(Metric.TEMPERATURE, 0) != Metric.UNKNOWN;
    Metric third = hasSensor ? Metric.TEMPERATURE : Metric.DISK;
    Box screen = new Box(0, 0, stage.width(), stage.height());
    face = new Face(stage, new Theme(fonts));
    if (stage.round()) {
      DialLayout.build(face, screen, third);
    } else {
      CardLayout.build(face, screen, source.name(), third);
    }
    sheet = new Sheet(stage);
    sheet.canvas().setAntialias(true);
  }

  /** Draws a frame. While nothing moves it is only copied, so as not to load what it measures. */
  public void draw(Canvas canvas, long millis) {
    if (millis / SAMPLE_MILLIS != sampleNumber) {
      sampleNumber = millis / SAMPLE_MILLIS;
      sample();
    }
    // The first frame may be the only one, so its gauges are at rest.
    int phase =
        sampleNumber == 0 ? MOVE_MILLIS : (int) Math.min(MOVE_MILLIS, millis % SAMPLE_MILLIS);
    if (phase != shownPhase) {
      shownPhase = phase;
      history.setProgressFx(Fixed.sin(Fixed.of(90) / MOVE_MILLIS * phase));
      face.draw(sheet.canvas(), history);
    }
    sheet.copyTo(canvas);
  }

  /** The number of gauges, charts and readouts. */
  public int widgetCount() {
    return face.widgetCount();
  }

  @Override
  public void close() {
    source.close();
  }

  private void sample() {
    history.advance();
    source.sample(history);
    shownPhase = -1;
  }
}
