package org.leeway.ui.results.internal;

import org.leeway.presentation.Notice;
import org.leeway.step.StepResult;
import org.leeway.ui.results.ResultControlFactory;
import org.leeway.ui.results.internal.sections.Sheet;
import org.osgi.framework.FrameworkUtil;
import org.osgi.util.tracker.ServiceTracker;

/** Adds the controls that plug-ins offer for a result, the highest service ranking first. */
final class PlugInControls {
  private final Sheet sheet;
  private final ServiceTracker<ResultControlFactory, ResultControlFactory> factories =
      new ServiceTracker<>(
          FrameworkUtil.getBundle(PlugInControls.class).getBundleContext(),
          ResultControlFactory.class,
          null);

  PlugInControls(Sheet sheet) {
    this.sheet = sheet;
    factories.open();
    sheet.control().addDisposeListener(event -> factories.close());
  }

  void add(StepResult result) {
    for (ResultControlFactory factory : factories.getTracked().values()) {
      String label = factory.getClass().getName();
      try {
        if (factory.resultTypes().contains(result.type())) {
          label = factory.label();
          sheet.addControls(label, parent -> factory.create(parent, result));
        }
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
        sheet.add(Notice.ofFault(label, fault));
      }
    }
  }
}
