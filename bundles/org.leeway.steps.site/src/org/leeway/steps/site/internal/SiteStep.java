package org.leeway.steps.site.internal;

import java.util.function.Supplier;
import org.leeway.fitting.FitException;
import org.leeway.probability.ProbabilityException;
import org.leeway.site.SiteException;
import org.leeway.step.Place;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;

/** A step whose kernels' faults are the user's to mend. */
abstract class SiteStep implements StepType {
  static final String CATEGORY = "Site";

  private final StepDescription description;

  SiteStep(StepDescription description) {
    this.description = description;
  }

  @Override
  public final StepDescription description() {
    return description;
  }

  @Override
  public final StepResult run(StepContext context) {
    return at(Place.STEP, () -> compute(context));
  }

  abstract StepResult compute(StepContext context);

  /** Lays a kernel's refusal at a place. */
  static <T> T at(Place place, Supplier<T> work) {
    try {
      return work.get();
    } catch (SiteException | ProbabilityException | FitException fault) {
      throw new StepException(String.valueOf(fault.getMessage()), place);
    }
  }
}
