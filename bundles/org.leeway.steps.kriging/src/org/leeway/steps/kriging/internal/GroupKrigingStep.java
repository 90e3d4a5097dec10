package org.leeway.steps.kriging.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.leeway.kriging.KrigingException;
import org.leeway.kriging.Surrogate;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.ports.Column;
import org.leeway.ports.NamedFunction;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Fits one Kriging surrogate for each sea state, or other group of rows. */
@Component
public final class GroupKrigingStep implements StepType {
  private static final String ID = "org.leeway.group-kriging";
  private static final int MOST_GROUPS = 500;

  private static final SettingSpec<String> BY =
      SettingSpec.text("by", "Group", "The column whose value tells the groups apart.")
          .withDefault("state");
  private static final SettingSpec<String> INPUTS =
      SettingSpec.text(
          "inputs",
          "Inputs",
          "The columns that become the arguments after the group, in order and with commas between them.");

  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Kriging by group")
          .category("Surrogates")
          .help(
              "Fits a surrogate to each group of rows, such as the runs of one sea state, and gives them as one function"
                  + " whose first argument is the group. With a log transform  it gives the mean over"
                  + " the scatter, not the median, as a sum of damages needs.")
          .inputs(FitSpecs.TABLE)
          .settings(
              FitSpecs.NAME, FitSpecs.RESPONSE, BY, INPUTS, KrigingStep.TREND, KrigingStep.KERNEL)
          .settings(FitSpecs.fitting())
          .outputs(GroupSurrogates.FUNCTION)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    FitSpecs.checkName(setup);
    if (setup.items(INPUTS).contains(setup.get(BY).strip())) {
      throw new StepException(
          "The group is the first argument already. Leave it out here.", Place.of(INPUTS));
    }
  }

  @Override
  public StepResult run(StepContext context) {
    Observations rows = FitSpecs.training(context, INPUTS);
    String name = FitSpecs.name(context, rows.response().name());
    Column by = context.input(FitSpecs.TABLE).column(context.get(BY).strip(), Place.of(BY));
    double[] groups =
        Arrays.stream(by.values()).map(value -> value + 0.0).distinct().sorted().toArray();
    if (groups.length > MOST_GROUPS || Double.isNaN(groups[groups.length - 1])) {
      throw new StepException(
          "Every row needs a group, and there may be at most "
              + MOST_GROUPS
              + ". Choose another column.",
          Place.of(BY));
    }
    Surrogate[] fitted = new Surrogate[groups.length];
    AtomicInteger done = new AtomicInteger();
    context
        .workers()
        .forEach(
            groups.length,
            group -> {
              context.progress().checkCancelled();
              fitted[group] = fit(context, rows, by, groups[group]);
              context.progress().report(done.incrementAndGet() / (double) groups.length);
            });
    GroupSurrogates all = GroupSurrogates.of(groups, List.of(fitted));
    NamedFunction function =
        all.named(name, by.name(), by.unit(), SurrogatePorts.function(name, fitted[0], rows));
    StepResult.Builder result = StepResult.builder(ID);
    List<Data> each = new ArrayList<>();
    List<String> weak = new ArrayList<>();
    double leastR2 = 1;
    for (Surrogate surrogate : fitted) {
      double group = groups[each.size()];
      Trial left = leftOut(List.of(surrogate));
      leastR2 = Math.min(leastR2, left.accuracy().r2());
      if (left.accuracy().r2() < SurrogateResults.FAIR_R2) {
        weak.add(NumberText.of(group, by.unit()));
      }
      if (!surrogate.model().isConverged()) {
        result.status(
            Status.UNCONFIRMED,
            "For "
                + label(by, group)
                + " the search for the length scales did not converge. Try more starts or another kernel.");
      }
      each.add(toData(group, surrogate, left, all.factors()[each.size()]));
    }
    SurrogateResults.judge(leftOut(all.surrogates()), "Over all groups together", result);
    if (!weak.isEmpty()) {
      result.warning(
          "R² is below "
              + SurrogateResults.FAIR_R2
              + ", down to "
              + NumberText.of(leastR2, 2)
              + ", for "
              + by.name()
              + " "
              + String.join(", ", weak)
              + ". If runs scatter between seeds, that is usual and averages out; otherwise add points or look for a missing input.");
    }
    return result
        .headline(name + " in " + groups.length + " groups, R² from " + NumberText.of(leastR2, 3))
        .data(
            Data.builder()
                .put("name", name)
                .putTexts("arguments", function.arguments())
                .put("response", rows.response().name())
                .put("unit", rows.response().unit().symbol())
                .put("transform", Choice.TRANSFORMS.word(FitSpecs.transform(context)))
                .put("least_r2", leastR2)
                .putObjects("groups", each)
                .build())
        .figures(Figure.of("least_r2", "Least leave-one-out R²"))
        .output(GroupSurrogates.FUNCTION, function)
        .build();
  }

  private static Data toData(double group, Surrogate surrogate, Trial left, double factor) {
    return Data.builder()
        .put("group", group)
        .put("points", surrogate.data().size())
        .put("loo_r2", left.accuracy().r2())
        .put("loo_rmse", left.accuracy().rmse())
        .put("nugget_sd", Math.sqrt(surrogate.model().hyperparameters().nugget()))
        .put("mean_over_median", factor)
        .put("loo", Trial.of(surrogate.model().leaveOneOut(), surrogate).values().build())
        .build();
  }

  /** As they were fitted, or the largest of values that span decades would decide alone. */
  private static Trial leftOut(List<Surrogate> surrogates) {
    return new Trial(
        surrogates.stream()
            .flatMapToDouble(each -> Arrays.stream(each.model().data().responses()))
            .toArray(),
        surrogates.stream()
            .flatMapToDouble(each -> Arrays.stream(each.model().leaveOneOut().means()))
            .toArray());
  }

  private static Surrogate fit(StepContext context, Observations all, Column by, double group) {
    int[] rows = Arrays.stream(all.rows()).filter(row -> by.get(row) == group).toArray();
    if (rows.length == 0) {
      throw new StepException(
          "No row for " + label(by, group) + " has all its values. Mend those runs.");
    }
    try {
      return Surrogate.fit(
          new Observations(all.inputs(), all.response(), all.noise(), rows).training(),
          FitSpecs.transform(context),
          KrigingStep.settings(context),
          Workers.SERIAL,
          Progress.NONE);
    } catch (KrigingException unfit) {
      throw new StepException("For " + label(by, group) + ": " + unfit.getMessage());
    }
  }

  private static String label(Column by, double group) {
    return by.name() + " " + NumberText.of(group, by.unit());
  }
}
