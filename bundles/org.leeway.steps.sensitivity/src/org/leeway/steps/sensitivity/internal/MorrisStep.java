package org.leeway.steps.sensitivity.internal;

import java.util.ArrayList;
import java.util.List;
import org.leeway.ports.SamplingSpecs;
import org.leeway.sensitivity.ElementaryEffects;
import org.leeway.sensitivity.Morris;
import org.leeway.sensitivity.Response;
import org.leeway.step.Figure;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Screens the variables of a response with few calls. */
@Component(service = StepType.class)
public final class MorrisStep extends SensitivityStep {
  private static final SettingSpec<Long> TRAJECTORIES =
      SettingSpec.integer(
              "trajectories", "Trajectories", "Each is one call for each variable, and one more.")
          .within(Range.closed(2, 100_000))
          .withDefault("50");
  private static final SettingSpec<Long> LEVELS =
      SettingSpec.integer(
              "levels",
              "Levels",
              "The values of each variable, an even number. More reach further out.")
          .within(Range.closed(2, 1000))
          .withDefault("6");

  /** Describes the step. */
  public MorrisStep() {
    super(
        "org.leeway.morris",
        "Morris screening",
        "Elementary effects: moves one variable at a time along random trajectories, to find those"
            + " that hardly matter. Of p levels, a uniform variable's include its ends, and any"
            + " other's lie at the fractiles (k + 1/2) / p.",
        TRAJECTORIES,
        LEVELS,
        SamplingSpecs.SEED);
  }

  @Override
  public void check(StepSetup setup) {
    super.check(setup);
    if (setup.get(LEVELS) % 2 != 0) {
      throw new StepException(
          "Take an even number, so that all levels are visited equally often.", Place.of(LEVELS));
    }
  }

  @Override
  StepResult.Builder analyse(Subject subject, StepContext context) {
    int trajectories = context.get(TRAJECTORIES).intValue();
    int levels = context.get(LEVELS).intValue();
    long seed = context.get(SamplingSpecs.SEED);
    Response response = subject.response();
    StepResult.Builder result = StepResult.builder("org.leeway.morris");
    List<Data> rows = new ArrayList<>();
    for (ElementaryEffects effects :
        Morris.screen(
            response, trajectories, levels, seed, context.workers(), context.progress())) {
      String name = effects.name();
      Data.Builder row = Data.builder().put("name", name).put("step", effects.step());
      put(row, "mu_star", effects.muStar()).put("mu", effects.mu()).put("sigma", effects.sigma());
      rows.add(row.build());
      result
          .data(Data.builder().put("mu_star_" + name, effects.muStar().value()).build())
          .figures(new Figure("mu_star_" + name, "μ* of " + name, subject.unit().symbol(), false));
      if (!effects.hasMoved()) {
        result.status(
            Status.INCOMPLETE,
            name
                + " has the same value at all levels, so its effect is unknown. Take more levels.");
      }
    }
    if (!response.dependentGroups().isEmpty()) {
      result.warning(
          ("These variables depend on each other: " + Subject.list(response.dependentGroups()))
              + ". A move of one takes its conditional variables, and correlated ones declared"
              + " after it, along. Its effect includes theirs.");
    }
    Data top = largest(rows, "mu_star");
    return result
        .headline(top.number("mu_star") > 0 ? top.text("name") + " leads" : "No effect found")
        .data(
            subject
                .data(trajectories * (rows.size() + 1L))
                .put("trajectories", trajectories)
                .put("levels", levels)
                .put("seed", seed)
                .putObjects("effects", rows)
                .build());
  }
}
