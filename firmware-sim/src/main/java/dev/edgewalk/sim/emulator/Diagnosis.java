package dev.edgewalk.sim.emulator;

import java.util.ArrayList;
import java.util.List;

/** Puts into words why the glass does not show the picture that a driver probably meant. */
final class Diagnosis {
  private final Glass glass;
  private final Registers registers;
  private final Scanout scanout;
  private boolean pixelsCame;
  private boolean swapped;
  private boolean mirrored;
  private boolean depthWasSet;

  Diagnosis(Glass glass, Registers registers, Scanout scanout) {
    this.glass = glass;
    this.registers = registers;
    this.scanout = scanout;
  }

  /** Notes the settings that count only at the time when pixels are written. */
  void pixelsWritten() {
    pixelsCame = true;
    swapped = registers.swapsRedAndBlue() != glass.bgr();
    mirrored = registers.looksMirrored();
    depthWasSet = registers.depthWasSet;
  }

  List<String> findings() {
    List<String> findings = new ArrayList<>();
    if (registers.asleep) {
      findings.add("the glass is blank because the panel is asleep; send SLPOUT (11)");
    }
    if (!registers.displayOn) {
      findings.add("the glass is blank because the display is off; send DISPON (29)");
    }
    if (registers.looksNegative()) {
      findings.add(
          "colours are inverted, like a negative; this glass needs "
              + (registers.inversionOn ? Opcode.INVOFF : Opcode.INVON).describe());
    }
    if (registers.idle) {
      findings.add("idle mode shows only eight colours; send IDMOFF (38)");
    }
    if (swapped) {
      findings.add("red and blue are swapped; flip the BGR bit (08) of MADCTL (36)");
    }
    if (mirrored) {
      findings.add("the picture is mirrored; flip MX (40) or MY (80) of MADCTL (36)");
    }
    int noisy = scanout.noisyPixels();
    if (!pixelsCame) {
      findings.add(
          "no pixels were written, so memory holds only noise; send them after RAMWR (2C)");
    } else if (noisy > 0) {
      findings.add(
          ("%d of the glass's %d pixels were never written and show noise; check the window and"
                  + " its offset: the glass is %dx%d at %d,%d with MADCTL 00")
              .formatted(
                  noisy,
                  glass.width() * glass.height(),
                  glass.width(),
                  glass.height(),
                  glass.offsetX(),
                  glass.offsetY()));
      if (!depthWasSet) {
        findings.add("pixels were read as 18 bits, the depth after reset; set it with COLMOD (3A)");
      }
    }
    return List.copyOf(findings);
  }
}
