package org.leeway.sirius.internal.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Widget;
import org.leeway.ui.editing.Change;

/** The listeners of a session. One that throws does not keep the others from hearing. */
final class Listeners {
  private record Entry(Widget owner, Runnable listener, List<Change> kinds) {}

  private final List<Entry> entries = new ArrayList<>();

  void add(Widget owner, Runnable listener, Change... kinds) {
    Entry entry = new Entry(owner, listener, List.of(kinds));
    entries.add(entry);
    owner.addDisposeListener(event -> entries.remove(entry));
  }

  void fire(Change... kinds) {
    for (Entry entry : List.copyOf(entries)) {
      if (!entry.owner().isDisposed() && !Collections.disjoint(entry.kinds(), List.of(kinds))) {
        SafeRunner.run(entry.listener()::run);
      }
    }
  }
}
