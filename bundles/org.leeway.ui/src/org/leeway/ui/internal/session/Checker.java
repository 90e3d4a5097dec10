package org.leeway.ui.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.leeway.engine.StepCatalog;
import org.leeway.model.Snapshot;
import org.leeway.model.Snapshots;
import org.leeway.model.base.Model;
import org.leeway.ui.internal.Background;

/** Checks the model in the background, one snapshot at a time, and drops outdated findings. */
final class Checker {
  private static final int PAUSE_MILLIS = 120;

  private final Display display;
  private final Supplier<Model> model;
  private final StepCatalog catalog;
  private final Runnable listener;
  private final Runnable start = this::start;
  private final List<BiConsumer<Snapshot<Model>, Check>> waiting = new ArrayList<>();
  private Check last = Check.NONE;
  private long requested;
  private long answered;
  private boolean busy;
  private boolean closed;

  Checker(Display display, Supplier<Model> model, StepCatalog catalog, Runnable listener) {
    this.display = display;
    this.model = model;
    this.catalog = catalog;
    this.listener = listener;
  }

  Check last() {
    return last;
  }

  boolean isCurrent() {
    return answered == requested;
  }

  /** Checks once the edits pause. */
  void checkSoon() {
    requested++;
    display.timerExec(PAUSE_MILLIS, start);
  }

  /** Forgets findings that point at objects which are gone, and checks at once. */
  void startOver() {
    last = Check.NONE;
    requested++;
    start();
  }

  /** Checks at once, since a data file may have changed, and hands the findings on. */
  void checkThen(BiConsumer<Snapshot<Model>, Check> next) {
    waiting.add(next);
    requested++;
    start();
  }

  void close() {
    closed = true;
  }

  private void start() {
    if (busy || closed || isCurrent()) {
      return;
    }
    long request = requested;
    Snapshot<Model> snapshot = Snapshots.copy(model.get());
    busy = true;
    Background.start(
        display,
        "Checking the model",
        () -> Check.of(snapshot, catalog),
        check -> finish(request, snapshot, check));
  }

  private void finish(long request, Snapshot<Model> snapshot, Check check) {
    busy = false;
    if (closed || request != requested) {
      start();
      return;
    }
    answered = request;
    last = check;
    List<BiConsumer<Snapshot<Model>, Check>> next = List.copyOf(waiting);
    waiting.clear();
    listener.run();
    next.forEach(each -> each.accept(snapshot, check));
  }
}
