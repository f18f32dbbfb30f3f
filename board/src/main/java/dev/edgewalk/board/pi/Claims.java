package dev.edgewalk.board.pi;

import com.pi4j.Pi4J;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProvider;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.plugin.gpiod.GpioDPlugin;
import com.pi4j.provider.Provider;
import dev.edgewalk.board.bus.BusException;
import dev.edgewalk.board.pi.internal.PiSystem;
import dev.edgewalk.board.profile.Board;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes devices from a Pi4J context, and gives them all back, the last one first. */
final class Claims implements AutoCloseable {
  private final Context context;
  private final @Nullable GpioChip ownChip;
  private final Deque<Runnable> releases = new ArrayDeque<>();

  private Claims(Context context, @Nullable GpioChip ownChip) {
    this.context = context;
    this.ownChip = ownChip;
  }

  /** In a caller's context, which is left running. */
  static Claims in(Context context) {
    if (context.isShutdown()) {
      throw new IllegalStateException("the Pi4J context has been shut down");
    }
    return new Claims(context, null);
  }

  /** In a new context on this Pi's own devices. */
  static Claims inNewContext(SpiProvider spi) {
    PiSystem system = PiSystem.local();
    if (!system.isRaspberryPi() && !BoardInfoHelper.runningOnRaspberryPi()) {
      throw new BusException(
          "this machine is not a Raspberry Pi; use --on window or --on headless for the simulator");
    }
    if (system.isArmV6()) {
      throw new BusException(
          system.model() + " is too old for Pi4J's GPIO; use a Pi Zero 2, a Pi 2 or later");
    }
    GpioChip chip = new GpioChip();
    Context context =
        Pi4J.newContextBuilder().add(spi, new GpiodOutputs(chip), new GpiodInputs(chip)).build();
    Claims claims = new Claims(context, chip);
    claims.releases.push(context::shutdown);
    return claims;
  }

  Context context() {
    return context;
  }

  Spi spi(Board board) {
    String device = PiSystem.spiDevice(board.spiBus(), board.chipSelect());
    SpiProvider provider = (SpiProvider) provider(IOType.SPI);
    if (context.registry().exists(board.chipSelect())) {
      throw new BusException(
          device
              + " is busy: the Pi4J context already has a chip select or a GPIO numbered "
              + board.chipSelect()
              + "; release it, or give the display a context of its own");
    }
    SpiConfig config =
        Spi.newConfigBuilder(context)
            .id("edgewalk-spi-" + board.spiBus() + "." + board.chipSelect())
            .bus(board.spiBus())
            .channel(board.chipSelect())
            .mode(board.spiMode())
            .baud(board.spiClockHz())
            .build();
    try {
      if (StockSpi.is(provider)) {
        releases.push(StockSpi.reserve(provider, config)::close);
      }
      Spi spi = provider.create(config);
      releases.push(
          () -> {
            // Shutting a context down leaves the stock provider's descriptor open.
            try (spi) {
              unregister(config.id());
            }
          });
      return spi;
    } catch (BusException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new BusException(
          device + " cannot be opened (" + Faults.reason(e) + "); run 'edgewalk doctor'", e);
    }
  }

  DigitalOutput output(int pin, String role, DigitalState initial) {
    return pin(
        pin,
        role,
        IOType.DIGITAL_OUTPUT,
        id ->
            context.create(
                DigitalOutput.newConfigBuilder(context)
                    .id(id)
                    .address(pin)
                    .initial(initial)
                    .build()));
  }

  DigitalInput pulledUpInput(int pin, String role) {
    return pin(
        pin,
        role,
        IOType.DIGITAL_INPUT,
        id ->
            context.create(
                DigitalInput.newConfigBuilder(context)
                    .id(id)
                    .address(pin)
                    .pull(PullResistance.PULL_UP)
                    .build()));
  }

  private <T> T pin(int pin, String role, IOType type, Function<String, T> create) {
    Provider<?, ?, ?> provider = provider(type);
    boolean stockGpiod = provider.id().startsWith(GpioDPlugin.ID);
    // The id is also the name under which gpioinfo lists the pin.
    String id = "edgewalk-" + pin + "-" + role.toLowerCase(Locale.ROOT).replace(' ', '-');
    T io;
    try {
      io = create.apply(id);
    } catch (RuntimeException e) {
      throw Faults.claim(pin, role, ownChip == null ? "" : ownChip.holder(pin), e);
    }
    releases.push(
        () -> {
          if (unregister(id) && stockGpiod) {
            // Pi4J would hold the line until its whole context is shut down.
            GpioDContext gpiod = GpioDContext.getInstance();
            gpiod.closeLine(gpiod.getOrOpenLine(pin));
          }
        });
    return io;
  }

  private Provider<?, ?, ?> provider(IOType type) {
    if (!context.hasProvider(type)) {
      throw new BusException("the Pi4J context has no " + type + " provider; add one to it");
    }
    return context.provider(type);
  }

  private boolean unregister(String id) {
    boolean registered = context.registry().exists(id);
    if (registered) {
      context.shutdown(id);
    }
    return registered;
  }

  /** Releases everything on the way out of a failure, which stays the one that is thrown. */
  void closeAfter(Throwable failure) {
    try {
      close();
    } catch (BusException e) {
      failure.addSuppressed(e);
    }
  }

  /** Releases everything, even if some of it fails. */
  @Override
  public void close() {
    BusException failure = null;
    while (!releases.isEmpty()) {
      try {
        releases.pop().run();
      } catch (RuntimeException e) {
        if (failure == null) {
          failure =
              new BusException("a device could not be released (" + Faults.reason(e) + ")", e);
        } else {
          failure.addSuppressed(e);
        }
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
