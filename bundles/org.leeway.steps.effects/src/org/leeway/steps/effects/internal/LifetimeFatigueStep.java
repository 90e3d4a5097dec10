package org.leeway.steps.effects.internal;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.simulation.RunReducer;
import org.leeway.step.Figure;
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
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Miner's sum over the sea states of a life. */
@Component
public final class LifetimeFatigueStep implements StepType {
  private static final String ID = "org.leeway.lifetime-fatigue";

  /** What rounded probabilities may add up to, beyond or short of 1. */
  private static final double ROUNDING = 0.01;

  private static final SettingSpec<String> COLUMN =
      SettingSpec.text(
              "column",
              "Column",
              "Each run's damage; damage also stands for damage_1, damage_2, ...")
          .withDefault("damage");
  private static final SettingSpec<String> PROBABILITY =
      SettingSpec.text(
          "probability",
          "Probability",
          "The column with the share of the life spent in the run's bin, the same for each seed.");
  private static final SettingSpec<Double> LIFE =
      SettingSpec.number("life", "Life", "The time in service.")
          .withUnit("year")
          .within(Range.above(0));
  private static final Output<DataTable> TABLE =
      Output.of(
          "table",
          Ports.TABLE,
          "Each bin's damage at the worst point, over the life and in a year.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Lifetime fatigue")
          .category(Reductions.CATEGORY)
          .help(
              "Weights each bin's rate of damage by its probability, and scales the sum to the"
                  + " life. Of several points it gives the worst.")
          .inputs(Bin.RUNS)
          .settings(COLUMN, Bin.BY, PROBABILITY, LIFE)
          .outputs(TABLE)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    DataTable runs = context.input(Bin.RUNS);
    List<String> points = points(runs, context.get(COLUMN).strip());
    if (!runs.column(RunReducer.DURATION, Place.STEP).unit().dimension().equals(Dimension.TIME)) {
      throw new StepException("Give the column duration a unit of time.");
    }
    List<String> by = context.items(Bin.BY);
    List<Bin> bins = Bin.of(runs, by);
    double[] weights = weights(bins, context);
    double life = context.get(LIFE);
    double[][] parts = new double[points.size()][bins.size()];
    double[] totals = new double[points.size()];
    int worst = 0;
    for (int point = 0; point < totals.length; point++) {
      for (int bin = 0; bin < weights.length; bin++) {
        parts[point][bin] =
            weights[bin] == 0
                ? 0
                : life * weights[bin] * rate(bins.get(bin), points.get(point), by);
      }
      totals[point] = Arrays.stream(parts[point]).sum();
      worst = totals[point] > totals[worst] ? point : worst;
    }
    String at = points.get(worst);
    double variance = 0;
    for (int bin = 0; bin < weights.length; bin++) {
      if (parts[worst][bin] > 0) {
        variance +=
            Math.pow(parts[worst][bin] * bins.get(bin).error(at) / bins.get(bin).mean(at), 2);
      }
    }
    List<String> others = by.stream().filter(name -> !name.equals("probability")).toList();
    List<Column> columns = Bin.conditions(runs, others, bins);
    columns.add(Column.of("probability", Unit.ONE, weights));
    columns.add(Bin.column("seeds", Unit.ONE, bins, bin -> bin.sound(at).runs().rows()));
    columns.add(Column.of("damage", Unit.ONE, parts[worst]));
    double years = LIFE.unit().fromSi(life);
    columns.add(
        Column.of(
            "annual_damage",
            Unit.ONE,
            Arrays.stream(parts[worst]).map(part -> part / years).toArray()));
    DataTable table = Bin.table(columns);
    return StepResult.builder(ID)
        .headline(
            "Damage " + NumberText.of(totals[worst]) + " in " + NumberText.of(life, LIFE.unit()))
        .data(table.toData())
        .data(
            Data.builder()
                .put("damage", totals[worst])
                .put("damage_error", Math.sqrt(variance))
                .put("life", life)
                .put("fatigue_life", life / totals[worst])
                .put("coverage", Arrays.stream(weights).sum())
                .put("point", worst + 1L)
                .put("points", totals)
                .putTexts("bins", bins.stream().map(bin -> bin.label(by)).toList())
                .build())
        .figures(
            Figure.of("damage", "Damage"),
            new Figure("fatigue_life", "Fatigue life", "year", false))
        .output(TABLE, table)
        .build();
  }

  private static List<String> points(DataTable runs, String name) {
    List<String> numbered =
        runs.names().stream().filter(each -> each.matches(Pattern.quote(name) + "_\\d+")).toList();
    List<String> points =
        numbered.isEmpty() || runs.find(name).isPresent() ? List.of(name) : numbered;
    if (!runs.column(points.get(0), Place.of(COLUMN)).unit().dimension().isNone()) {
      throw new StepException(name + " has a unit, so it is no damage.", Place.of(COLUMN));
    }
    return points;
  }

  private static double[] weights(List<Bin> bins, StepContext context) {
    String name = context.get(PROBABILITY).strip();
    Place place = Place.of(PROBABILITY);
    double[] weights = bins.stream().mapToDouble(bin -> bin.shared(name, place)).toArray();
    double sum = Arrays.stream(weights).sum();
    String found = "The bins' probabilities add up to " + NumberText.of(sum);
    if (sum > 1 + ROUNDING) {
      throw new StepException(
          found + ". Leave the seed out of the conditions, or scale them.", place);
    }
    if (sum < 1 - ROUNDING) {
      context.warn(found + ". The rest of the life is taken to do no damage.", place);
    }
    return weights;
  }

  /** Damage a second, over the sound runs. */
  private static double rate(Bin bin, String name, List<String> by) {
    Bin sound = bin.sound(name);
    double seconds = Arrays.stream(sound.values(RunReducer.DURATION)).sum();
    if (!(seconds > 0) || Arrays.stream(sound.values(name)).anyMatch(damage -> damage < 0)) {
      throw new StepException(
          "No sound run gives the damage for " + bin.label(by) + ", so the sum would be too low.");
    }
    return Arrays.stream(sound.values(name)).sum() / seconds;
  }
}
