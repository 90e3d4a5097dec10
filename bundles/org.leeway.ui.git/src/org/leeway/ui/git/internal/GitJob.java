package org.leeway.ui.git.internal;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.leeway.git.GitException;
import org.leeway.parallel.CancelledException;
import org.leeway.parallel.Progress;
import org.leeway.ui.internal.Background;
import org.leeway.ui.internal.Texts;

/** Git work off the UI thread, one job at a time. A refusal becomes a plain message. */
final class GitJob<T> extends Job {
  private static final ISchedulingRule ONE_AT_A_TIME =
      new ISchedulingRule() {
        @Override
        public boolean contains(@Nullable ISchedulingRule rule) {
          return rule == this;
        }

        @Override
        public boolean isConflicting(@Nullable ISchedulingRule rule) {
          return rule == this;
        }
      };

  interface Work<T> {
    T run(Progress progress) throws GitException;
  }

  private final Shell window;
  private final Display display;
  private final Work<T> work;
  private final Consumer<T> then;

  /** Makes a job whose result reaches the consumer on the UI thread. */
  GitJob(Shell window, String title, Work<T> work, Consumer<T> then) {
    super(title);
    this.window = window;
    this.work = work;
    this.then = then;
    display = window.getDisplay();
    setRule(ONE_AT_A_TIME);
  }

  /** Leeway waits for this family before it ends, so that a pull is never left half written. */
  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == Background.class;
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    Progress progress =
        new Progress() {
          @Override
          public void report(double fraction) {
            // Git does not know in advance how much there is to do.
          }

          @Override
          public boolean isCancelled() {
            return monitor.isCanceled() || window.isDisposed();
          }
        };
    try {
      T result = work.run(progress);
      later(() -> then.accept(result));
    } catch (CancelledException cancelled) {
      return Status.CANCEL_STATUS;
    } catch (GitException refusal) {
      if (!progress.isCancelled()) {
        String message = Texts.literal(String.valueOf(refusal.getMessage()));
        later(() -> MessageDialog.openError(window, getName(), message));
      }
    }
    return Status.OK_STATUS;
  }

  private void later(Runnable code) {
    synchronized (Device.class) {
      if (!display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (!window.isDisposed()) {
                code.run();
              }
            });
      }
    }
  }
}
