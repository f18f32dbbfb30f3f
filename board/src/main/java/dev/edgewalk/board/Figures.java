package dev.edgewalk.board;

/** The storage behind {@link FrameStats}. */
final class Figures implements FrameStats {
  long frame;
  long drawNanos;
  long planNanos;
  long waitNanos;
  long transferNanos;
  long modeledNanos;
  int windows;
  int pixels;
  int bytes;
  int writes;
  int toggles;

  void copyFrom(Figures other) {
    frame = other.frame;
    drawNanos = other.drawNanos;
    planNanos = other.planNanos;
    waitNanos = other.waitNanos;
    transferNanos = other.transferNanos;
    modeledNanos = other.modeledNanos;
    windows = other.windows;
    pixels = other.pixels;
    bytes = other.bytes;
    writes = other.writes;
    toggles = other.toggles;
  }

  @Override
  public long frame() {
    return frame;
  }

  @Override
  public long drawNanos() {
    return drawNanos;
  }

  @Override
  public long planNanos() {
    return planNanos;
  }

  @Override
  public long waitNanos() {
    return waitNanos;
  }

  @Override
  public long transferNanos() {
    return transferNanos;
  }

  @Override
  public long modeledNanos() {
    return modeledNanos;
  }

  @Override
  public int windows() {
    return windows;
  }

  @Override
  public int pixels() {
    return pixels;
  }

  @Override
  public int bytes() {
    return bytes;
  }

  @Override
  public int writes() {
    return writes;
  }

  @Override
  public int toggles() {
    return toggles;
  }
}
