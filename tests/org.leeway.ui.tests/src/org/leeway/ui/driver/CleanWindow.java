package org.leeway.ui.driver;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Does what {@link UiTest} promises. */
final class CleanWindow implements BeforeEachCallback, AfterTestExecutionCallback {
  private final Queue<IStatus> logged = new ConcurrentLinkedQueue<>();
  private final ILogListener listener = (status, plugin) -> logged.add(status);

  @Override
  public void beforeEach(ExtensionContext test) {
    Bench.reset();
    logged.clear();
    Platform.addLogListener(listener);
  }

  @Override
  public void afterTestExecution(ExtensionContext test) {
    try {
      if (test.getExecutionException().isPresent()) {
        Ui.screenshot(
            test.getRequiredTestClass().getSimpleName()
                + "."
                + test.getRequiredTestMethod().getName());
      }
      Bench.reset();
    } finally {
      Platform.removeLogListener(listener);
    }
    if (!logged.isEmpty()) {
      throw new AssertionError("The Error Log holds " + logged, logged.peek().getException());
    }
  }
}
