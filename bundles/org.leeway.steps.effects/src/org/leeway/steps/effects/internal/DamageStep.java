package org.leeway.steps.effects.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.leeway.fatigue.Cycles;
import org.leeway.fatigue.DnvClass;
import org.leeway.fatigue.Rainflow;
import org.leeway.fatigue.Residue;
import org.leeway.fatigue.SnCurve;
import org.leeway.simulation.ReducedValue;
import org.leeway.simulation.Reduction;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.stress.StressMap;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Miner's sum of each run. */
@Component
public final class DamageStep implements StepType {
  private static final String OWN = "own";
  private static final int MOST_POINTS = 360;
  private static final Input<Stresses> STRESSES =
      Input.of("stresses", Stresses.PORT, "The points whose normal stress s11 is counted.")
          .optional();
  private static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Column name", "Its column; with several points, numbered from _1.")
          .withDefault("damage");
  private static final SettingSpec<String> CHANNEL =
      SettingSpec.text("channel", "Channel", "A channel of stress, if no stresses are wired.")
          .optional();
  private static final SettingSpec<String> CURVE =
      SettingSpec.choice(
              "curve",
              "S-N curve",
              "A class of DNV-RP-C203 (2016), or your own curve of one slope.",
              Stream.concat(Arrays.stream(DnvClass.values()).map(DnvClass::name), Stream.of(OWN))
                  .toList())
          .withDefault("");
  private static final SettingSpec<String> EXPOSURE =
      SettingSpec.choice(
          "exposure",
          "Exposure",
          "For a class: air, or seawater with cathodic protection or free corrosion.",
          DnvClass.EXPOSURES);
  private static final SettingSpec<Double> THICKNESS =
      SettingSpec.number("thickness", "Thickness", "For a class: the wall that a crack must cross.")
          .withUnit("mm")
          .within(Range.above(0))
          .optional();
  private static final SettingSpec<Double> LOG_A =
      SettingSpec.number("log-a", "log a", "For your own curve: to base 10, for ranges in MPa.")
          .within(Range.closed(0, 100))
          .optional();
  private static final SettingSpec<Double> SLOPE =
      SettingSpec.number("m", "Exponent m", "For your own curve.")
          .within(Range.above(0))
          .optional();
  private static final SettingSpec<Double> SCF =
      SettingSpec.number("scf", "SCF", "The stress concentration factor.")
          .within(Range.above(0))
          .withDefault("1");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.fatigue-damage", "Fatigue damage")
          .category(Reductions.CATEGORY)
          .help(
              "Counts the rainflow cycles of a stress, and gives Miner's sum over each run. The"
                  + " Lifetime fatigue step weights it over sea states.")
          .instant()
          .inputs(STRESSES)
          .settings(NAME, CHANNEL, CURVE, EXPOSURE, THICKNESS, LOG_A, SLOPE, SCF)
          .settings(EquivalentLoadsStep.RESIDUE)
          .outputs(Reduction.OUTPUT)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    if (setup.isWired(STRESSES) == setup.find(CHANNEL).isPresent()) {
      throw new StepException("Either name a channel or wire stresses.", Place.of(CHANNEL));
    }
    boolean own = setup.get(CURVE).equals(OWN);
    for (SettingSpec<Double> setting : List.of(THICKNESS, LOG_A, SLOPE)) {
      boolean needed = own != setting.equals(THICKNESS);
      if (setup.find(setting).isPresent() != needed) {
        throw new StepException(
            needed ? "This curve needs it." : "This curve does not use it. Leave it blank.",
            Place.of(setting));
      }
    }
  }

  @Override
  public StepResult run(StepContext context) {
    String name = Reductions.name(context, NAME);
    Stresses stresses = stresses(context);
    int points = stresses.map().points();
    if (points > MOST_POINTS) {
      throw new StepException(
          "Each point takes a column. Give the stresses of at most " + MOST_POINTS + " hot spots.");
    }
    boolean own = context.get(CURVE).equals(OWN);
    SnCurve curve =
        (own
                ? SnCurve.ofLogAAndSlope(context.get(LOG_A), context.get(SLOPE))
                : DnvClass.valueOf(context.get(CURVE))
                    .curve(context.get(EXPOSURE), context.get(THICKNESS)))
            .withConcentration(context.get(SCF));
    Residue residue = Residue.ofKey(context.get(EquivalentLoadsStep.RESIDUE)).orElseThrow();
    String on = own ? "your own curve" : context.get(CURVE) + " (" + context.get(EXPOSURE) + ")";
    return Reductions.result(
            stresses.given(),
            ("Miner's sum on " + on + " with SCF " + NumberText.of(context.get(SCF)))
                + (" and the residue rule \"" + residue.key() + "\""),
            run -> {
              double[][] loads = stresses.series(run);
              List<ReducedValue> values = new ArrayList<>();
              for (int point = 0; point < points; point++) {
                Cycles cycles = Rainflow.count(stresses.map().normalStress(point, loads), residue);
                String column = points == 1 ? name : name + "_" + (point + 1);
                values.add(ReducedValue.of(column, Unit.ONE, cycles.damage(curve)));
              }
              return values;
            })
        .build();
  }

  private static Stresses stresses(StepContext context) {
    if (context.isWired(STRESSES)) {
      return context.input(STRESSES);
    }
    return new Stresses(
        StressMap.ofUnitLoads(new double[][] {{1}}, new double[1][1], new double[1][1]),
        List.of(context.get(CHANNEL).strip()),
        List.of(Dimension.STRESS));
  }
}
