package dev.edgewalk.board.pi;

import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProvider;
import com.sun.jna.Native;
import dev.edgewalk.board.bus.BusException;

/** Pi4J's own SPI provider, and what has to be done around it. */
final class StockSpi {
  static final String ID = "linuxfs-spi";

  private static final String CLASS = "com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProviderImpl";

  private StockSpi() {}

  /** Found by name, so that programs on the module path need not resolve its dependencies. */
  static SpiProvider newProvider() {
    try {
      return Class.forName(CLASS).asSubclass(SpiProvider.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new BusException(
          ID + " is missing; add the dependency com.pi4j:pi4j-plugin-linuxfs", e);
    }
  }

  static boolean is(SpiProvider provider) {
    return ID.equals(provider.id());
  }

  /**
   * The provider can only add bits to the mode that the last program left, and does not say why a
   * device failed to open. Opening it first ourselves replaces the mode, or gives the reason.
   *
   * @return the open device, which keeps other displays out until it is closed
   */
  static Spidev reserve(SpiProvider provider, SpiConfig config) {
    if (Native.LONG_SIZE < Long.BYTES) {
      throw new BusException(
          "Pi4J's " + ID + " does not work with a 32-bit Java; use " + SpidevProvider.ID);
    }
    Spidev spidev = new Spidev(provider, config);
    spidev.open();
    return spidev;
  }
}
