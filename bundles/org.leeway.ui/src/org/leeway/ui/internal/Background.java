package org.leeway.ui.internal;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Display;

/** Does work off the UI thread, and hands its result back. */
public final class Background extends Job {
  private final Runnable work;

  private Background(String name, Runnable work) {
    super(name);
    this.work = work;
    setSystem(true);
    setPriority(SHORT);
  }

  /** Starts the work. Its result reaches the consumer on the UI thread, unless Leeway has quit. */
  public static <T> void start(Display display, String name, Supplier<T> work, Consumer<T> then) {
    new Background(
            name,
            () -> {
              T result = work.get();
              synchronized (Device.class) {
                if (!display.isDisposed()) {
                  display.asyncExec(() -> then.accept(result));
                }
              }
            })
        .schedule();
  }

  /** Waits for all such work, so that a cancelled run can finish its files before Leeway ends. */
  public static void awaitAll() throws InterruptedException {
    for (Job job : getJobManager().find(Background.class)) {
      job.join();
    }
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == Background.class;
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
    work.run();
    return org.eclipse.core.runtime.Status.OK_STATUS;
  }
}
