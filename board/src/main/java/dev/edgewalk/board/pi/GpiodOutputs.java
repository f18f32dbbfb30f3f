package dev.edgewalk.board.pi;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalOutput;

/**
 * Pi4J's gpiod outputs, less the event that each change of level allocates. They stay out of the
 * context's registry, where GPIO 1 would collide with chip select 1; closing the chip frees them.
 */
final class GpiodOutputs extends DigitalOutputProviderBase {
  private final GpioChip chip;

  GpiodOutputs(GpioChip chip) {
    super("edgewalk-gpiod-output", "Edgewalk gpiod output");
    this.chip = chip;
  }

  @Override
  public DigitalOutput create(DigitalOutputConfig config) {
    return new Output(chip.line(config.address()), this, config).initialize(context);
  }

  @Override
  public DigitalOutputProvider shutdown(Context context) {
    chip.close();
    return this;
  }

  private static final class Output extends GpioDDigitalOutput {
    private final GpioLine line;

    Output(GpioLine line, DigitalOutputProvider provider, DigitalOutputConfig config) {
      super(line, provider, config);
      this.line = line;
    }

    @Override
    public DigitalOutput state(DigitalState level) {
      line.setValue(level.isHigh() ? 1 : 0);
      state = level;
      return this;
    }
  }
}
