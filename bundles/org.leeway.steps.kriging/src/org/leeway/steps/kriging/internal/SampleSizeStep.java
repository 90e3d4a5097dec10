package org.leeway.steps.kriging.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.kriging.Kriging;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Shows how the error of Kriging falls as its training set grows. */
@Component
public final class SampleSizeStep implements StepType {
  private static final String ID = "org.leeway.kriging-sample-size";
  private static final int DEFAULT_STEPS = 4;
  private static final int MOST_SIZES = 50;
  private static final SettingSpec<List<ParameterValue>> SIZES =
      SettingSpec.numbers(
              "sizes",
              "Sample sizes",
              "How many of the first rows to train on, such as 50, 100, 150, 200. Without them,"
                  + " each quarter of the table is added in turn.")
          .optional();
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Kriging sample size")
          .category("Surrogates")
          .help(
              "Fits every trend and kernel to more and more of a table's rows, and gives the NRMSE"
                  + " and R² of each at the test points, or else by leave-one-out, after"
                  + " Okpokparoro and Sriramula (2021). It shows whether more runs would pay.")
          .inputs(FitSpecs.TABLE, FitSpecs.TEST)
          .settings(FitSpecs.RESPONSE, FitSpecs.INPUTS, SIZES, Candidate.TRENDS, Candidate.KERNELS)
          .settings(FitSpecs.fitting())
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    Candidate.forms(setup);
    List<ParameterValue> sizes = setup.find(SIZES).orElse(List.of());
    if (sizes.size() > MOST_SIZES || !sizes.stream().allMatch(SampleSizeStep::isSize)) {
      throw new StepException(
          "Give up to " + MOST_SIZES + " whole numbers from 3 to " + Kriging.MAX_POINTS + ".",
          Place.of(SIZES));
    }
  }

  private static boolean isSize(ParameterValue value) {
    double size = value.si();
    return value.unit().dimension().isNone()
        && size == Math.rint(size)
        && size >= 3
        && size <= Kriging.MAX_POINTS;
  }

  @Override
  public StepResult run(StepContext context) {
    Observations rows = FitSpecs.training(context);
    List<Observations> samples = sizes(context, rows.size()).mapToObj(rows::first).toList();
    Optional<Observations> test =
        FitSpecs.heldOut(context, FitSpecs.TEST, samples.get(samples.size() - 1));
    List<Candidate> all = Candidate.compare(context, samples, test);
    int forms = all.size() / samples.size();
    Candidate best = Candidate.best(all.subList(all.size() - forms, all.size()));
    return StepResult.builder(ID)
        .headline(
            ("NRMSE = " + NumberText.of(best.row().number("nrmse"), 3))
                + (" at " + best.row().count("points") + " points (" + best.label() + ")"))
        .data(best.row())
        .data(
            Data.builder()
                .put("response", rows.response().name())
                .put("unit", rows.response().unit().symbol())
                .put("judged_by", test.isPresent() ? "test" : "leave-one-out")
                .putObjects("candidates", all.stream().map(Candidate::row).toList())
                .build())
        .figures(Figure.of("nrmse", "Least NRMSE at the largest size"), Figure.of("r2", "Its R²"))
        .build();
  }

  private static IntStream sizes(StepSetup setup, int rows) {
    List<ParameterValue> given = setup.find(SIZES).orElse(List.of());
    if (given.stream().anyMatch(size -> size.si() > rows)) {
      throw new StepException(
          "The table has only " + rows + " complete rows. Add rows or take smaller sizes.",
          Place.of(SIZES));
    }
    IntStream sizes =
        given.isEmpty()
            ? IntStream.rangeClosed(1, DEFAULT_STEPS).map(step -> step * rows / DEFAULT_STEPS)
            : given.stream().mapToInt(size -> (int) size.si());
    return sizes.filter(size -> size > 0).distinct().sorted();
  }
}
