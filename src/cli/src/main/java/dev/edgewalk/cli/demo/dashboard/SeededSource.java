package dev.edgewalk.cli.demo.dashboard;

import dev.edgewalk.math.Fixed;
import java.util.Random;

/** Made-up figures of a fairly busy machine, the same in every run. */
final class SeededSource implements Source {
  private final Random random = new Random(7);
  private long count = 16;
  private int heat = 480;

  @Override
  public String name() {
    return "sample data";
  }

  @Override
  public void sample(History history) {
    count++;
    int cpu = 420 + wave(37, 200) + wave(13, 110) + random.nextInt(90);
    heat += (400 + cpu / 3 - heat) / 8;
    history.set(Metric.CPU, cpu);
    history.set(Metric.MEMORY, 330 + wave(150, 70));
    history.set(Metric.TEMPERATURE, heat);
    history.set(Metric.DISK, 410);
    history.set(Metric.RECEIVED, 1000L * (1500 + wave(29, 1200) + random.nextInt(200)));
    history.set(Metric.SENT, 1000L * (90 + wave(17, 60) + random.nextInt(20)));
    history.set(Metric.LOAD, 170 + wave(200, 60));
    long seconds = count * Dashboard.SAMPLE_MILLIS / 1000;
    history.set(Metric.UPTIME, 76 * 3600 + seconds);
    history.set(Metric.CLOCK, (10 * 60 + 24 + seconds / 60) % (24 * 60));
  }

  private int wave(int period, int amplitude) {
    return Fixed.mul(amplitude, Fixed.sin((int) (count % period * Fixed.of(360) / period)));
  }
}
