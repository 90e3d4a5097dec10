package org.leeway.steps.optimisation.internal;

import java.util.Collections;
import java.util.List;
import org.leeway.optimisation.SearchSettings;
import org.leeway.ports.ParameterRanges;
import org.leeway.step.Input;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** Finds the best design that meets its constraints, and has it checked afresh. */
@Component
public final class OptimisationStep implements StepType {
  static final Input<Assessment> ASSESSMENT =
      Input.of(
              "assessment",
              Assessment.PORT,
              "Judges each design that is tried. It should be quick and smooth.")
          .repeated();
  static final Input<Assessment> CHECK =
      Input.of(
              "check",
              Assessment.PORT,
              "Judges the optimum afresh: by another solver, or by new simulations.")
          .optional()
          .repeated();
  static final SettingSpec<List<SettingValues>> VARIABLES =
      ParameterRanges.setting("variables", "Design variables", "The study's parameters to choose.");
  static final SettingSpec<Long> CORRECTIONS =
      SettingSpec.integer(
              "corrections",
              "Most corrections",
              "If the check finds a constraint missed, the search is repeated with that constraint"
                  + " tightened by the difference, and checked again.")
          .within(Range.closed(0, 20))
          .withDefault("2");

  private static final SettingSpec<Long> MAX_ITERATIONS =
      SettingSpec.integer("max-iterations", "Most iterations", "The most steps of one search.")
          .within(Range.closed(1, 100_000))
          .withDefault("300");
  private static final SettingSpec<Double> TOLERANCE =
      SettingSpec.number(
              "tolerance", "Tolerance", "A search ends at a step of this share of the ranges.")
          .within(Range.closed(1e-9, 1e-3))
          .withDefault("1e-6");
  private static final SettingSpec<Double> DIFFERENCE_STEP =
      SettingSpec.number(
              "difference-step",
              "Difference step",
              "The step of the gradients, as a share of the ranges. Raise it for a noisy assessment.")
          .within(Range.closed(1e-7, 0.25))
          .withDefault("1e-3");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.design-optimisation", "Optimise design")
          .category("Design")
          .help(
              "Reliability-based design optimisation: varies the study's parameters until the"
                  + " objective of a Design assessment is least and its constraints are met. Only"
                  + " the steps that depend on them are computed again. A second assessment checks"
                  + " the optimum.")
          .inputs(ASSESSMENT, CHECK)
          .settings(
              VARIABLES,
              Followers.SETTING,
              CORRECTIONS,
              ParameterRanges.FURTHER_STARTS,
              MAX_ITERATIONS,
              TOLERANCE,
              DIFFERENCE_STEP)
          .outputs(ParameterRanges.OUTPUT)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    List<String> names = ParameterRanges.read(setup, VARIABLES, ASSESSMENT).names();
    Followers.check(setup, names);
    if (setup.isWired(CHECK)
        && setup.get(Followers.SETTING).isEmpty()
        && Collections.disjoint(names, setup.parametersBehind(CHECK))) {
      throw new StepException(
          "The check uses no design variable, so it would judge the first design and not the optimum."
              + " Use them in the steps before it.",
          Place.of(VARIABLES));
    }
  }

  @Override
  public StepResult run(StepContext context) {
    SearchSettings settings =
        new SearchSettings(
            context.get(ParameterRanges.FURTHER_STARTS).intValue(),
            context.get(MAX_ITERATIONS).intValue(),
            context.get(TOLERANCE),
            context.get(DIFFERENCE_STEP));
    return new DesignSearch(context, settings).run();
  }
}
