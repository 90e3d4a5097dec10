package org.leeway.sirius.internal.session;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Display;

/** Does work off the UI thread, and hands its result back unless Leeway has quit. */
final class Background {
  private Background() {}

  static <T> void start(Display display, String name, Supplier<T> work, Consumer<T> then) {
    Job.createSystem(
            name,
            (ICoreRunnable)
                monitor -> {
                  T result = work.get();
                  later(display, () -> then.accept(result));
                })
        .schedule();
  }

  /** Runs code on the UI thread, once the present event and its transaction are over. */
  static void later(Display display, Runnable work) {
    synchronized (Device.class) {
      if (!display.isDisposed()) {
        display.asyncExec(work);
      }
    }
  }
}
