package dev.edgewalk.board.pi;

import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputBase;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProvider;
import com.pi4j.io.gpio.digital.DigitalInputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.LineRequestFlag;

/**
 * Pulled-up gpiod inputs that are only polled. Pi4J's own start a thread each, which keeps the JVM
 * alive and may still be reading its line when the chip is freed.
 */
final class GpiodInputs extends DigitalInputProviderBase {
  private final GpioChip chip;

  GpiodInputs(GpioChip chip) {
    super("edgewalk-gpiod-input", "Edgewalk gpiod input");
    this.chip = chip;
  }

  @Override
  public DigitalInput create(DigitalInputConfig config) {
    GpioLine line = chip.line(config.address());
    line.requestInputFlags(config.id(), LineRequestFlag.BIAS_PULL_UP.getVal());
    return new Input(line, this, config);
  }

  private static final class Input extends DigitalInputBase {
    private final GpioLine line;

    Input(GpioLine line, DigitalInputProvider provider, DigitalInputConfig config) {
      super(provider, config);
      this.line = line;
    }

    @Override
    public DigitalState state() {
      return line.getValue() == 0 ? DigitalState.LOW : DigitalState.HIGH;
    }
  }
}
