package org.leeway.steps.optimisation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.step.data.Data;
import org.leeway.units.Dimension;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;

/** The deterministic constraints that formulas state. Margins are shares of the limit. */
final class Limits {
  private static final String AT_MOST = "at most";
  private static final int PLACES_IN_A_CAN = 9;

  private static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Name", "Such as Buckling.");
  private static final SettingSpec<Formula> VALUE =
      SettingSpec.formula(
          "value",
          "Quantity",
          "If it uses z, D_z, t_z, fy_z or E_z, it is checked along every can of the turbine.");
  private static final SettingSpec<String> RELATION =
      SettingSpec.choice(
          "relation", "Must be", "Which side of the limit passes.", List.of(AT_MOST, "at least"));
  private static final SettingSpec<Formula> LIMIT =
      SettingSpec.formula("limit", "Limit", "The margin is a share of it, so it may not be 0.");
  private static final SettingSpec<Double> FROM =
      SettingSpec.number("from", "From", "The lowest elevation to check.").withUnit("m").optional();
  private static final SettingSpec<Double> TO =
      SettingSpec.number("to", "To", "The highest elevation to check.").withUnit("m").optional();
  static final SettingSpec<List<SettingValues>> CONSTRAINTS =
      SettingSpec.table(
          "constraints",
          "Other constraints",
          "Limits on formulas, such as a buckling check.",
          NAME,
          VALUE,
          RELATION,
          LIMIT,
          FROM,
          TO);

  /** A place to check, with the inputs of the formulas there. */
  private record Spot(String where, double[] inputs, boolean counts) {}

  private final String name;
  private final CompiledFormula value;
  private final CompiledFormula limit;
  private final SettingValues row;
  private final int index;

  private Limits(DesignFormulas formulas, SettingValues row, int index) {
    this.row = row;
    this.index = index;
    name = row.get(NAME).strip();
    value = formulas.compile(row.get(VALUE), Place.of(CONSTRAINTS, index, VALUE));
    limit = formulas.compile(row.get(LIMIT), Place.of(CONSTRAINTS, index, LIMIT));
    if (value.dimension().isPresent()
        && limit.dimension().isPresent()
        && !value.dimension().equals(limit.dimension())) {
      throw new StepException(
          "The quantity is in "
              + value.dimension().get()
              + ". Give the limit in the same kind of unit.",
          Place.of(CONSTRAINTS, index, LIMIT));
    }
  }

  /** Compiles each row. */
  static List<Limits> read(StepSetup setup, DesignFormulas formulas) {
    List<SettingValues> rows = setup.get(CONSTRAINTS);
    return IntStream.range(0, rows.size())
        .mapToObj(index -> new Limits(formulas, rows.get(index), index))
        .toList();
  }

  static List<String> names(StepSetup setup) {
    return setup.get(CONSTRAINTS).stream().map(row -> row.get(NAME).strip()).toList();
  }

  static List<Formula> formulas(StepSetup setup) {
    return setup.get(CONSTRAINTS).stream()
        .flatMap(row -> Stream.of(row.get(VALUE), row.get(LIMIT)))
        .toList();
  }

  Requirement apply(Optional<TurbineDesign> design) {
    List<Spot> spots =
        value.usedInputs().isEmpty() && limit.usedInputs().isEmpty()
            ? List.of(new Spot("", new double[value.inputs().size()], true))
            : spots(design.orElseThrow());
    double[] margins = spots.stream().mapToDouble(spot -> spot.counts ? margin(spot) : 1).toArray();
    Spot worst =
        spots.stream()
            .filter(Spot::counts)
            .min(Comparator.comparingDouble(this::margin))
            .orElseThrow(
                () ->
                    new StepException(
                        "No can lies between these elevations. Correct them.",
                        Place.of(CONSTRAINTS, index, FROM)));
    Unit unit =
        row.get(LIMIT)
            .quantity()
            .map(Quantity::unit)
            .orElse(Unit.si(limit.dimension().orElse(Dimension.NONE)));
    Data shown =
        Requirement.shown(
                value.value(worst.inputs), row.get(RELATION), limit.value(worst.inputs), unit)
            .put("where", worst.where)
            .build();
    return Requirement.exact(name, margins, shown);
  }

  private double margin(Spot spot) {
    double bound = limit.value(spot.inputs);
    double found = value.value(spot.inputs);
    double margin =
        (row.get(RELATION).equals(AT_MOST) ? bound - found : found - bound) / Math.abs(bound);
    if (!Double.isFinite(margin)) {
      throw new StepException(
          (name + " compares " + NumberText.of(found) + " with " + NumberText.of(bound))
              + (spot.where.isEmpty() ? "" : " in the " + spot.where)
              + ". Both must be numbers, and the limit other than 0: write a - b >= 0 as a at least b.",
          Place.of(CONSTRAINTS, index, VALUE));
    }
    return margin;
  }

  /** A can outside the range keeps its places, since the search needs as many for every design. */
  private List<Spot> spots(TurbineDesign design) {
    List<Spot> spots = new ArrayList<>();
    for (TurbineDesign.Can can : design.cans()) {
      double bottom =
          Math.max(can.shape().bottom(), row.find(FROM).orElse(Double.NEGATIVE_INFINITY));
      double top = Math.min(can.shape().top(), row.find(TO).orElse(Double.POSITIVE_INFINITY));
      for (int place = 0; place < PLACES_IN_A_CAN; place++) {
        double z = bottom + (top - bottom) * place / (PLACES_IN_A_CAN - 1);
        spots.add(
            bottom < top
                ? new Spot(
                    TurbineLimits.where(can.shape(), z), DesignFormulas.section(can, z), true)
                : new Spot("", new double[0], false));
      }
    }
    return spots;
  }
}
