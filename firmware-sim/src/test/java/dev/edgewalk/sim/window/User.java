package dev.edgewalk.sim.window;

import static dev.edgewalk.testkit.VirtualScreen.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewalk.testkit.VirtualScreen;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.text.JTextComponent;

/** Sits before the simulator's window. All input goes through the X server. */
final class User {
  final Frame frame;
  private final VirtualScreen screen;

  User(VirtualScreen screen) throws Exception {
    this.screen = screen;
    frame =
        onEventThread(
            () ->
                Arrays.stream(Frame.getFrames())
                    .filter(open -> open.isShowing() && open.getTitle().startsWith("Edgewalk"))
                    .reduce((older, newer) -> newer)
                    .orElseThrow());
    eventually(() -> assertThat(frame.isFocused()).isTrue());
    // Java learns only later where the window manager has put the frame.
    eventually(
        () -> {
          pointAt(new Point(0, 0));
          pointAt(middleOf(part("state")));
          assertThat(onEventThread(part("state")::getMousePosition)).isNotNull();
        });
  }

  static <T> T onEventThread(Callable<T> question) throws Exception {
    FutureTask<T> answer = new FutureTask<>(question);
    EventQueue.invokeLater(answer);
    return answer.get();
  }

  Component part(String name) throws Exception {
    return onEventThread(
        () -> within(frame).filter(part -> name.equals(part.getName())).findFirst().orElseThrow());
  }

  String read(String name) throws Exception {
    Component part = part(name);
    return onEventThread(
        () -> part instanceof JLabel label ? label.getText() : ((JTextComponent) part).getText());
  }

  void awaitText(String name, String expected) throws Exception {
    eventually(() -> assertThat(read(name)).contains(expected));
  }

  Rectangle placeOf(Component part) throws Exception {
    return onEventThread(() -> new Rectangle(part.getLocationOnScreen(), part.getSize()));
  }

  Point middleOf(Component part) throws Exception {
    Rectangle place = placeOf(part);
    return new Point(place.x + place.width / 2, place.y + place.height / 2);
  }

  /** What is on the screen where the glass is. */
  BufferedImage look() throws Exception {
    return new Robot().createScreenCapture(placeOf(part("glass")));
  }

  void pointAt(Point place) throws Exception {
    screen.xdotool("mousemove", place.x, place.y);
  }

  /** Points at a place of the glass, counted in pixels of the screen. */
  void pointAtGlass(int x, int y) throws Exception {
    Rectangle glass = placeOf(part("glass"));
    pointAt(new Point(glass.x + x, glass.y + y));
  }

  void click(String name) throws Exception {
    pointAt(middleOf(part(name)));
    screen.xdotool("click", 1);
  }

  void type(String key) throws Exception {
    screen.xdotool("key", key);
  }

  private static Stream<Component> within(Component part) {
    return part instanceof Container box
        ? Stream.concat(Stream.of(part), Arrays.stream(box.getComponents()).flatMap(User::within))
        : Stream.of(part);
  }
}
