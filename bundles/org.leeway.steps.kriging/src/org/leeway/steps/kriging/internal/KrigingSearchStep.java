package org.leeway.steps.kriging.internal;

import java.util.List;
import java.util.Optional;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.step.Input;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Fits every trend with every kernel, and keeps the best. */
@Component
public final class KrigingSearchStep implements StepType {
  private static final String ID = "org.leeway.kriging-search";
  private static final Input<DataTable> VALIDATION =
      Input.of(
              "validation",
              Ports.TABLE,
              "Other points to choose the best at. Without them, leave-one-out chooses.")
          .optional();
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Kriging search")
          .category("Surrogates")
          .help(
              "Fits Kriging with every trend and kernel, compares them by NRMSE and R², and gives"
                  + " the one with the least NRMSE as a function, after Okpokparoro and Sriramula"
                  + " (2021).")
          .inputs(FitSpecs.TABLE, VALIDATION, FitSpecs.TEST)
          .settings(FitSpecs.NAME, FitSpecs.RESPONSE, FitSpecs.INPUTS)
          .settings(Candidate.TRENDS, Candidate.KERNELS)
          .settings(FitSpecs.fitting())
          .outputs(SurrogatePorts.FUNCTION, SurrogatePorts.DEVIATION)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    FitSpecs.checkName(setup);
    Candidate.forms(setup);
  }

  @Override
  public StepResult run(StepContext context) {
    Observations rows = FitSpecs.training(context);
    String name = FitSpecs.name(context, rows.response().name());
    Optional<Observations> validation = FitSpecs.heldOut(context, VALIDATION, rows);
    Optional<Observations> test = FitSpecs.heldOut(context, FitSpecs.TEST, rows);
    List<Candidate> all = Candidate.compare(context, List.of(rows), validation);
    Candidate best = Candidate.best(all);
    StepResult.Builder result =
        SurrogateResults.of(ID, name, best.surrogate(context, rows), rows, test)
            .data(
                Data.builder()
                    .put("judged_by", validation.isPresent() ? "validation" : "leave-one-out")
                    .putObjects("candidates", all.stream().map(Candidate::row).toList())
                    .build());
    long unfit = all.stream().filter(candidate -> !candidate.stands()).count();
    if (unfit > 0) {
      result.warning(unfit + " of the " + all.size() + " models could not be fitted or judged.");
    }
    return result.build();
  }
}
