package org.leeway.ui.results;

import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.leeway.presentation.ResultView;
import org.leeway.step.StepResult;

/**
 * Shows results of some types in SWT controls of its own, below their sections in the Result view.
 * Register an implementation as an OSGi service. It is used on the UI thread, and if it throws it
 * spoils its own place only.
 *
 * <p>The report cannot show controls, so prefer a {@link ResultView} for what that can express.
 */
public interface ResultControlFactory {
  /** The heading above the controls. */
  String label();

  /** The {@link StepResult#type() types} of the results that it shows. */
  Set<String> resultTypes();

  /**
   * Makes the controls. The parent has a fill layout, which may be replaced; it is as wide as the
   * view and as high as its controls ask. It is disposed of when another result is shown.
   */
  void create(Composite parent, StepResult result);
}
