package org.leeway.steps.simulation.internal;

import java.util.List;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.simulation.LoadSource;
import org.leeway.simulation.RunTable;
import org.leeway.simulation.Runs;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Has a load source run every row of a table. */
@Component
public final class CampaignStep implements StepType {
  private static final Input<DataTable> CASES =
      Input.of(
          "table",
          Ports.TABLE,
          "A design or load cases, with columns named as the source's conditions.");
  private static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "A row for each run: its conditions and reduced values.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.campaign", "Campaign")
          .category(SourceSettings.CATEGORY)
          .help(
              "Simulates every row of a table, side by side or on a cluster, and gives a table with"
                  + " a row for each run. A run that crashes, stops short or is not finite is"
                  + " recorded with its reason and has no values; running again repeats only such"
                  + " runs.")
          .inputs(LoadSource.INPUT, CASES)
          .settings(
              CampaignPlan.SEEDS, CampaignPlan.SEED, CampaignPlan.SAME_SEEDS, CampaignPlan.LABELS)
          .outputs(TABLE)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    LoadSource source = context.input(LoadSource.INPUT);
    CampaignPlan plan = CampaignPlan.of(context.input(CASES), source.conditions(), context);
    Runs runs = Runs.execute(context, source, plan.requests(), context.progress());
    List<Data> about =
        plan.requests().stream()
            .map(run -> Data.builder().put("request", run.describe(source.conditions())).build())
            .toList();
    StepResult.Builder result =
        RunTable.result(plan.table(), about, runs.outcomes(), run -> "Run " + (run + 1), TABLE);
    runs.warnings().forEach(result::warning);
    return result.build();
  }
}
