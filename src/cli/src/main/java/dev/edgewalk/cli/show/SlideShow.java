package dev.edgewalk.cli.show;

import dev.edgewalk.cli.scene.Scene;
import dev.edgewalk.cli.show.Deck.Card;
import dev.edgewalk.draw.Canvas;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * One or more files in turn. The next is read in the background while one is shown. Among several,
 * the board's first two buttons go back and on.
 */
final class SlideShow implements Scene {
  private final Deck deck;
  private final long intervalMillis;
  private final boolean repeats;
  private final boolean headless;
  private Card card;
  private CompletableFuture<Optional<Card>> upcoming;
  private boolean hurried;
  private long start;
  private long framesOfSlide;

  SlideShow(Deck deck, long intervalMillis, boolean repeats, boolean headless) {
    this.deck = deck;
    this.intervalMillis = intervalMillis;
    this.repeats = repeats && !headless;
    this.headless = headless;
    try {
      card = deck.first();
    } catch (RuntimeException e) {
      deck.close();
      throw e;
    }
    upcoming = fetch(1);
  }

  @Override
  public void draw(Canvas canvas, long millis) {
    Card saved = deck.takeSaved();
    if (saved != null) {
      turnTo(saved, millis);
    } else if ((hurried || millis >= end()) && upcoming.isDone()) {
      if (next().isPresent()) {
        turnTo(next().get(), millis);
      } else if (hurried) {
        hurried = false;
        upcoming = fetch(1);
      }
    }
    current().draw(canvas, millis - start);
    framesOfSlide++;
  }

  @Override
  public long nextFrameMillis(long millis) {
    return deck.size() > 1 && isPlayedThrough()
        ? end()
        : start + current().nextFrameMillis(millis - start);
  }

  @Override
  public long headlessFrames() {
    return deck.size() > 1 ? Long.MAX_VALUE : current().headlessFrames();
  }

  @Override
  public boolean isOver(long millis) {
    if (deck.isWatched()) {
      return false;
    } else if (deck.size() == 1) {
      return current().isOver(millis - start);
    }
    boolean shown = headless ? isPlayedThrough() : millis >= end();
    return !repeats && shown && !hurried && upcoming.isDone() && next().isEmpty();
  }

  @Override
  public int primitives() {
    return current().primitives();
  }

  @Override
  public void press(int x, int y) {
    current().press(x, y);
  }

  @Override
  public void drag(int x, int y) {
    current().drag(x, y);
  }

  @Override
  public void release(int x, int y) {
    current().release(x, y);
  }

  @Override
  public void wheel(int notches) {
    current().wheel(notches);
  }

  @Override
  public void button(int button) {
    if (deck.size() > 1 && button < 2) {
      hurried = true;
      upcoming = fetch(button == 0 ? -1 : 1);
    } else {
      current().button(button);
    }
  }

  @Override
  public void close() {
    deck.close();
  }

  private void turnTo(Card newCard, long millis) {
    card = newCard;
    start = millis;
    hurried = false;
    framesOfSlide = 0;
    upcoming = fetch(1);
  }

  /** Headless it reads on this thread, so that the frames do not depend on how long that takes. */
  private CompletableFuture<Optional<Card>> fetch(int direction) {
    int index = card.index();
    return headless || deck.size() == 1
        ? CompletableFuture.completedFuture(deck.beside(index, direction, repeats))
        : CompletableFuture.supplyAsync(() -> deck.beside(index, direction, repeats));
  }

  private Optional<Card> next() {
    try {
      return upcoming.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof OutOfMemoryError outOfMemory) {
        throw outOfMemory;
      }
      throw e;
    }
  }

  private Scene current() {
    return card.slide().scene();
  }

  private long end() {
    return start + Math.max(intervalMillis, card.slide().leastMillis());
  }

  private boolean isPlayedThrough() {
    return framesOfSlide >= current().headlessFrames();
  }
}
