package org.leeway.steps.site.internal;

import java.util.stream.Collectors;
import org.leeway.ports.Ports;
import org.leeway.ports.SitePorts;
import org.leeway.ports.VariableResults;
import org.leeway.probability.JointDistribution;
import org.leeway.site.Sector;
import org.leeway.site.SiteModel;
import org.leeway.step.Figure;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Hands a sector of a site model to the steps that take variables. */
@Component(service = StepType.class)
public final class SiteVariablesStep extends SiteStep {
  private static final Input<JointDistribution> OTHERS =
      Input.of(
              "variables",
              Ports.VARIABLES,
              "Further variables, such as a resistance, independent of the site's.")
          .optional()
          .multiple();
  private static final SettingSpec<String> SECTOR =
      SettingSpec.text(
              "sector", "Sector", "The name of the sector; needed if the site has several.")
          .optional();
  private static final SettingSpec<Double> FROM = wind("wind-from", "Least wind speed", "cut-in");
  private static final SettingSpec<Double> TO = wind("wind-to", "Greatest wind speed", "cut-out");
  private static final Output<JointDistribution> VARIABLES =
      Output.of("variables", Ports.VARIABLES, "The law of one state, and the further variables.");

  /** Describes the step. */
  public SiteVariablesStep() {
    super(
        StepDescription.builder("org.leeway.site-variables", "Site variables")
            .category(CATEGORY)
            .help(
                "The variables of one state of a site, for a limit state or a design of experiments. A probability"
                    + " from them holds for one state, given the sector and the range of wind speeds: set the limit state's"
                    + " reference period to the state's duration, and weight the result by the share that this step reports.")
            .instant()
            .inputs(SitePorts.INPUT, OTHERS)
            .settings(SECTOR, FROM, TO)
            .outputs(VARIABLES)
            .build());
  }

  private static SettingSpec<Double> wind(String name, String label, String example) {
    return SettingSpec.number(
            name, label, "Limits the wind speed, such as to the " + example + " speed.")
        .withUnit("m/s")
        .within(Range.atLeast(0))
        .optional();
  }

  @Override
  StepResult compute(StepContext context) {
    SiteModel site = context.input(SitePorts.INPUT);
    String name = context.find(SECTOR).orElse(site.sectors().get(0).name()).strip();
    if (context.find(SECTOR).isEmpty() && site.sectors().size() > 1) {
      throw new StepException(
          "Choose one of the sectors: "
              + site.sectors().stream().map(Sector::name).collect(Collectors.joining(", "))
              + ".",
          Place.of(SECTOR));
    }
    Sector sector = at(Place.of(SECTOR), () -> site.sector(name));
    if (context.find(FROM).isPresent() || context.find(TO).isPresent()) {
      sector =
          sector.withWindBetween(
              context.find(FROM).orElse(0.0), context.find(TO).orElse(Double.POSITIVE_INFINITY));
    }
    JointDistribution joint = sector.joint();
    for (JointDistribution other : context.inputs(OTHERS)) {
      joint = joint.and(other);
    }

    return StepResult.builder(VariableResults.TYPE)
        .headline(
            SiteData.count(joint.dimension(), "variable")
                + ", "
                + NumberText.of(100 * sector.probability(), 4)
                + " % of the time")
        .data(
            Data.builder()
                .putAll(VariableResults.data(joint))
                .put("share", sector.probability())
                .put("state_duration", site.stateDuration())
                .build())
        .figures(Figure.ofProbability("share", "Share of the time"))
        .output(VARIABLES, joint)
        .build();
  }
}
