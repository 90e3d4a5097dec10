package org.leeway.ui.internal.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Widget;
import org.leeway.ui.editing.Change;
import org.leeway.ui.internal.Log;

/** A session's listeners. One that throws does not keep the others from hearing. */
final class Listeners {
  private record Entry(Widget owner, Runnable listener, Set<Change> kinds) {}

  private final List<Entry> entries = new ArrayList<>();

  void add(Widget owner, Runnable listener, Change... kinds) {
    Entry entry = new Entry(owner, listener, Set.copyOf(Arrays.asList(kinds)));
    entries.add(entry);
    owner.addDisposeListener(event -> entries.remove(entry));
  }

  /** Calls each listener once, however many of the kinds it listens to. */
  void fire(Change... kinds) {
    for (Entry entry : List.copyOf(entries)) {
      if (!entry.owner().isDisposed() && Stream.of(kinds).anyMatch(entry.kinds()::contains)) {
        Log.guarded("A listener to the model", entry.listener());
      }
    }
  }

  void clear() {
    entries.clear();
  }
}
