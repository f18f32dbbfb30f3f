package dev.edgewalk.cli.show;

import dev.edgewalk.cli.scene.Scene;
import dev.edgewalk.cli.scene.Stage;
import dev.edgewalk.draw.Canvas;
import dev.edgewalk.formats.image.Animation;
import dev.edgewalk.raster.Image;

/** A picture or an animation in the middle of the screen. */
final class PictureScene implements Scene {
  private final Animation animation;
  private final int background;
  private final int left;
  private final int top;
  private final int width;
  private final int height;

  PictureScene(Stage stage, Animation animation, int background) {
    this.animation = animation;
    this.background = background;
    // Frames come fitted, and the scale is 1, unless the heap had no room for them.
    Image first = animation.frame(0);
    double scale =
        Math.min((double) stage.width() / first.width(), (double) stage.height() / first.height());
    width = (int) Math.round(first.width() * scale);
    height = (int) Math.round(first.height() * scale);
    left = (stage.width() - width) / 2;
    top = (stage.height() - height) / 2;
  }

  @Override
  public void draw(Canvas canvas, long millis) {
    canvas.clear(background);
    canvas.drawImage(animation.frameAt(millis), left, top, width, height);
  }

  @Override
  public long nextFrameMillis(long millis) {
    long playStart = millis - millis % Math.max(1, animation.durationMillis());
    int next = animation.indexAt(millis) + 1;
    return playStart
        + (next < animation.frameCount()
            ? animation.startMillis(next)
            : animation.durationMillis());
  }

  @Override
  public long headlessFrames() {
    return animation.frameCount();
  }

  @Override
  public boolean isOver(long millis) {
    long lastPlay = (animation.plays() - 1) * animation.durationMillis();
    return animation.plays() != Animation.FOREVER
        && millis >= lastPlay + animation.startMillis(animation.frameCount() - 1);
  }
}
