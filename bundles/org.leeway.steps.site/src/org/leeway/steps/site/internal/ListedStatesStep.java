package org.leeway.steps.site.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EAttribute;
import org.leeway.model.Quantities;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentPackage.Literals;
import org.leeway.model.environment.SeaState;
import org.leeway.model.environment.WindModel;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.site.Conversions;
import org.leeway.site.SiteNames;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** Gives the sea states that an environment lists, as a table that a campaign can run. */
@Component(service = StepType.class)
public final class ListedStatesStep extends SiteStep {
  private static final double TEN_MINUTES = 600;
  private static final SettingSpec<Environment> ENVIRONMENT =
      SettingSpec.element(
          "environment", "Environment", "A site with sea states.", Environment.class);
  private static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "A state a row, with its probability as weight.");

  /** Describes the step. */
  public ListedStatesStep() {
    super(
        StepDescription.builder("org.leeway.listed-states", "Listed states")
            .category(CATEGORY)
            .help(
                "The lumped states of an environment as a table, with the wind at the hub and a peak period for each.")
            .instant()
            .settings(ENVIRONMENT, HubWind.HUB_HEIGHT)
            .outputs(TABLE)
            .build());
  }

  @Override
  StepResult compute(StepContext context) {
    Environment environment = context.get(ENVIRONMENT);
    if (environment.getSeaStates().isEmpty()) {
      throw new StepException(
          "\"" + environment.getName() + "\" lists no sea states. Add some.",
          Place.of(ENVIRONMENT));
    }
    WindModel wind = environment.getWind();
    double factor =
        new HubWind(context, Optional.of(environment))
            .factor(
                wind == null
                    ? OptionalDouble.empty()
                    : Quantities.findSi(wind, Literals.WIND_MODEL__REFERENCE_HEIGHT),
                TEN_MINUTES);
    List<Map<String, Double>> states =
        environment.getSeaStates().stream().map(each -> state(each, factor)).toList();
    return SiteData.tableResult(SiteData.table("state", states, Map.of()), TABLE).build();
  }

  private static Map<String, Double> state(SeaState listed, double windFactor) {
    Map<String, Double> state = new LinkedHashMap<>();
    state.put(
        SiteNames.WIND_SPEED, windFactor * Quantities.si(listed, Literals.SEA_STATE__WIND_SPEED));
    BiConsumer<String, EAttribute> copy =
        (name, property) ->
            Quantities.findSi(listed, property).ifPresent(value -> state.put(name, value));
    copy.accept("turbulence_intensity", Literals.SEA_STATE__TURBULENCE_INTENSITY);
    copy.accept(SiteNames.WAVE_HEIGHT, Literals.SEA_STATE__WAVE_HEIGHT);
    copy.accept(SiteNames.PEAK_PERIOD, Literals.SEA_STATE__PEAK_PERIOD);
    copy.accept(SiteNames.ZERO_CROSSING_PERIOD, Literals.SEA_STATE__ZERO_CROSSING_PERIOD);
    copy.accept(SiteNames.WAVE_DIRECTION, Literals.SEA_STATE__MISALIGNMENT);
    copy.accept("weight", Literals.SEA_STATE__PROBABILITY);
    return Conversions.conditions(state);
  }
}
