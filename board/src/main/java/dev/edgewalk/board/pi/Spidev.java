package dev.edgewalk.board.pi;

import com.pi4j.context.Context;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBase;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProvider;
import com.sun.jna.Memory;
import com.sun.jna.NativeLong;
import dev.edgewalk.board.bus.BusException;
import dev.edgewalk.board.pi.internal.PiSystem;
import java.util.Objects;

/** One chip select of Linux's spidev: set up once by ioctl, then written with write(2). */
final class Spidev extends SpiBase {
  // From linux/spi/spidev.h: direction, argument size, 'k' and number.
  private static final int SPI_IOC_WR_MODE = 0x4001_6B01;
  private static final int SPI_IOC_WR_BITS_PER_WORD = 0x4001_6B03;
  private static final int SPI_IOC_WR_MAX_SPEED_HZ = 0x4004_6B04;
  private static final int SPI_LSB_FIRST = 0x08;

  private final String device;
  private final int maxWrite = maxWrite(PiSystem.local().bufsiz());
  private final Memory buffer = new Memory(Math.max(maxWrite, Integer.BYTES));
  private int descriptor = -1;

  Spidev(SpiProvider provider, SpiConfig config) {
    super(provider, config);
    device = PiSystem.spiDevice(config.bus().getBus(), config.address());
  }

  /**
   * The largest write worth making. One DMA transfer holds 65,532 bytes, and the kernel rounds the
   * length of an ioctl's transfer up to as much as 128 before it compares it with bufsiz.
   */
  static int maxWrite(int bufsiz) {
    return bufsiz < 128 ? bufsiz : Math.min(bufsiz, 65_532) & -128;
  }

  @Override
  public synchronized void open() {
    if (isOpen) {
      return;
    }
    descriptor = LibC.open(device, LibC.O_RDWR | LibC.O_CLOEXEC);
    if (descriptor < 0) {
      throw cannotOpen(LibC.errno());
    }
    isOpen = true;
    // All who open a device share its mode and clock, so a latecomer must not set them.
    if (LibC.flock(descriptor, LibC.LOCK_EX | LibC.LOCK_NB) < 0
        && LibC.errno() == LibC.EWOULDBLOCK) {
      close();
      throw new BusException(Faults.heldByEdgewalk(device));
    }
    // The mode outlives the program that set it, so all of it is replaced.
    int mode = config.mode().getMode();
    buffer.setByte(0, (byte) (mode | (config.writeLsbFirst() == 0 ? 0 : SPI_LSB_FIRST)));
    set(SPI_IOC_WR_MODE, "SPI mode " + mode);
    buffer.setByte(0, (byte) Byte.SIZE);
    set(SPI_IOC_WR_BITS_PER_WORD, "words of 8 bits");
    buffer.setInt(0, config.baud());
    set(SPI_IOC_WR_MAX_SPEED_HZ, "a clock of " + config.baud() + " Hz");
  }

  private void set(int request, String what) {
    if (LibC.ioctl(descriptor, new NativeLong(request), buffer) < 0) {
      String reason = LibC.strerror(LibC.errno());
      close();
      throw new BusException(
          device + " refuses " + what + " (" + reason + "); check the board's SPI settings");
    }
  }

  private BusException cannotOpen(int errno) {
    return new BusException(
        switch (errno) {
          case LibC.ENOENT ->
              device
                  + " does not exist: SPI is off, or a kernel overlay holds the chip select.\n"
                  + "Run 'sudo raspi-config nonint do_spi 0' and reboot; 'edgewalk doctor' tells"
                  + " which it is.";
          case LibC.EACCES, LibC.EPERM ->
              device + ": permission denied; run 'sudo usermod -aG spi $USER' and log in again";
          default ->
              device + " cannot be opened (" + LibC.strerror(errno) + "); run 'edgewalk doctor'";
        });
  }

  @Override
  public int write(byte b) {
    return write(new byte[] {b}, 0, 1);
  }

  @Override
  public synchronized int write(byte[] data, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, data.length);
    if (!isOpen) {
      throw new IllegalStateException(device + " is closed");
    }
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, maxWrite);
      buffer.write(0, data, offset + done, count);
      int written = LibC.write(descriptor, buffer, count);
      if (written < 0) {
        throw Faults.write(device, LibC.strerror(LibC.errno()), null);
      }
      if (written != count) {
        throw Faults.shortWrite(device, written, count);
      }
      done += count;
    }
    return length;
  }

  @Override
  public int transfer(byte[] write, int writeOffset, byte[] read, int readOffset, int length) {
    throw writeOnly();
  }

  @Override
  public int read() {
    throw writeOnly();
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    throw writeOnly();
  }

  private static UnsupportedOperationException writeOnly() {
    return new UnsupportedOperationException(
        SpidevProvider.ID + " only writes; use Pi4J's linuxfs-spi to read");
  }

  @Override
  public synchronized void close() {
    if (isOpen) {
      isOpen = false;
      LibC.close(descriptor);
    }
  }

  /** Pi4J's own providers leave the descriptor open here. */
  @Override
  public Spi shutdown(Context context) {
    close();
    return this;
  }
}
