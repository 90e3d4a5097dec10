package org.leeway.steps.site.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.ports.SitePorts;
import org.leeway.site.ConditionalStates;
import org.leeway.site.SiteModel;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** Lumps a site model into one state for each bin of wind speed. */
@Component(service = StepType.class)
public final class SeaStatesStep extends SiteStep {
  private static final int MOST_BINS = 1000;
  private static final SettingSpec<Double> FROM =
      speed("from", "First wind speed", "The middle of the lowest bin.", "4 m/s");
  private static final SettingSpec<Double> TO =
      speed("to", "Last wind speed", "The middle of the highest bin.", "24 m/s");
  private static final SettingSpec<Double> STEP =
      speed("step", "Bin width", "The step from one speed to the next.", "2 m/s");
  private static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "A state a row, with its share of all time as weight.");

  /** Describes the step. */
  public SeaStatesStep() {
    super(
        StepDescription.builder("org.leeway.sea-states", "Sea states")
            .category(CATEGORY)
            .help(
                "The normal sea state at each wind speed: the expected wave height, and the expected period at that height."
                    + " The weight of a row is the probability of its bin of wind speed.")
            .inputs(SitePorts.INPUT)
            .settings(FROM, TO, STEP)
            .outputs(TABLE)
            .build());
  }

  private static SettingSpec<Double> speed(String name, String label, String help, String usual) {
    return SettingSpec.number(name, label, help)
        .withUnit("m/s")
        .within(Range.above(0))
        .withDefault(usual);
  }

  @Override
  public void check(StepSetup setup) {
    double steps = (setup.get(TO) - setup.get(FROM)) / setup.get(STEP);
    if (steps < 0 || steps >= MOST_BINS) {
      throw new StepException(
          "The last speed must lie from 0 to " + (MOST_BINS - 1) + " steps above the first.",
          Place.of(TO));
    }
  }

  @Override
  StepResult compute(StepContext context) {
    SiteModel site = context.input(SitePorts.INPUT);
    double step = context.get(STEP);
    List<Map<String, Double>> states = new ArrayList<>();
    for (int bin = 0; bin <= (context.get(TO) - context.get(FROM)) / step + 1e-9; bin++) {
      double speed = context.get(FROM) + bin * step;
      Map<String, Double> state = new LinkedHashMap<>(ConditionalStates.expected(site, speed));
      state.put("weight", ConditionalStates.probability(site, speed - step / 2, speed + step / 2));
      states.add(state);
    }
    return SiteData.tableResult(SiteData.table("state", states, SiteData.units(site)), TABLE)
        .build();
  }
}
