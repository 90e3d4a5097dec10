package org.leeway.steps.effects.internal;

import java.util.ArrayList;
import java.util.List;
import org.leeway.fatigue.Cycles;
import org.leeway.fatigue.Rainflow;
import org.leeway.fatigue.Residue;
import org.leeway.series.Channel;
import org.leeway.simulation.ReducedValue;
import org.leeway.simulation.Reduction;
import org.leeway.simulation.Simulator;
import org.leeway.step.NumberText;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;

/** Damage-equivalent loads. */
@Component
public final class EquivalentLoadsStep implements StepType {
  static final SettingSpec<String> RESIDUE =
      SettingSpec.choice(
          "residue",
          "Residue",
          "half counts what is left as half cycles, as ASTM E1049 does; repeat closes it.",
          Residue.keys());

  private static final SettingSpec<String> CHANNELS =
      SettingSpec.text("channels", "Channels", "Names with commas between.");
  private static final SettingSpec<Double> SLOPE =
      SettingSpec.number("m", "Exponent m", "The slope of the S-N curve.")
          .within(Range.above(0))
          .withDefault("4");
  private static final SettingSpec<Double> FREQUENCY =
      SettingSpec.number("frequency", "Frequency", "The rate of the equivalent cycles.")
          .withUnit("Hz")
          .within(Range.above(0))
          .withDefault("1 Hz");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.equivalent-loads", "Equivalent loads")
          .category(Reductions.CATEGORY)
          .help(
              "Counts each run's rainflow cycles, and gives the constant range that would do the"
                  + " same damage at a given frequency.")
          .instant()
          .settings(CHANNELS, SLOPE, FREQUENCY, RESIDUE)
          .outputs(Reduction.OUTPUT)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    List<String> channels = Reductions.required(context, CHANNELS);
    double slope = context.get(SLOPE);
    double frequency = context.get(FREQUENCY);
    Residue residue = Residue.ofKey(context.get(RESIDUE)).orElseThrow();
    String suffix = "_del" + Load.columnName(NumberText.of(slope));
    return Reductions.result(
            channels,
            ("Equivalent ranges for m = "
                    + NumberText.of(slope)
                    + " at "
                    + NumberText.of(frequency))
                + (" Hz, with the residue rule \"" + residue.key() + "\""),
            run -> {
              Channel time = run.find(Simulator.TIME).orElseThrow();
              double neq = frequency * (time.value(time.size() - 1) - time.value(0));
              List<ReducedValue> values = new ArrayList<>();
              for (String name : channels) {
                Load load = Load.of(run, name);
                Cycles cycles = Rainflow.count(load.values(), residue);
                values.add(load.value(suffix, cycles.equivalentRange(slope, neq)));
              }
              return values;
            })
        .build();
  }
}
