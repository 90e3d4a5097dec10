package org.leeway.engine.internal.plan;

import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.Versions;
import org.leeway.step.data.Data;

/** A type that was asked for its description once, so that asking again cannot fail. */
record DescribedType(StepType type, StepDescription description) implements StepType {
  /** The bundle whose code a type runs. */
  static String providerOf(StepType any) {
    return Versions.of((any instanceof DescribedType described ? described.type : any).getClass());
  }

  @Override
  public void check(StepSetup setup) {
    type.check(setup);
  }

  @Override
  public StepResult run(StepContext context) {
    return type.run(context);
  }

  @Override
  public String externalVersions() {
    return type.externalVersions();
  }

  @Override
  public String externalVersions(Data settings) {
    return type.externalVersions(settings);
  }
}
