package dev.edgewalk.internal.scan;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets core code outside the canvas's package reach a canvas's {@link Surface}, which the public
 * API must not mention. The canvas is an {@code Object} here so that imports keep to one direction.
 */
public final class CanvasAccess {
  private static volatile @Nullable Function<Object, Surface> opener;

  private CanvasAccess() {}

  /** Called once, when the canvas class is initialized. */
  public static void install(Function<Object, Surface> newOpener) {
    opener = newOpener;
  }

  /**
   * The surface of a {@code Canvas}. It is the same for the canvas's life; nothing is allocated.
   */
  public static Surface surfaceOf(Object canvas) {
    return Objects.requireNonNull(opener, "no canvas exists").apply(canvas);
  }
}
