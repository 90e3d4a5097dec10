package org.leeway.steps.effects.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.series.SeriesReader;
import org.leeway.simulation.Reduction;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.stress.StressMap;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Stresses from the unit-load cases of a finite-element model. */
@Component(service = StepType.class)
public final class UnitLoadStressStep extends ReadingStep {
  private static final List<String> COMPONENTS = List.of("s11", "s22", "s12");
  private static final Pattern HEADING = Pattern.compile("(s11|s22|s12) *: *(.+)");
  private static final SettingSpec<Path> FILE =
      SettingSpec.file(
          "file",
          "Coefficients",
          "A table with a row for each point, and headings such as s11:TwrBsMyt [MPa/(kN*m)].");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.unit-load-stress", "Unit-load stress")
          .category(Reductions.CATEGORY)
          .help(
              "Gives each run's largest von Mises stress over the points of a linear"
                  + " finite-element model, from its plane stresses under unit loads, with the"
                  + " place, the time and the loads that act then.")
          .settings(Stresses.NAME, FILE)
          .outputs(Reduction.OUTPUT, Stresses.OUTPUT)
          .build();

  @Activate
  public UnitLoadStressStep(
      @Reference(
              name = "readers",
              cardinality = ReferenceCardinality.MULTIPLE,
              policyOption = ReferencePolicyOption.GREEDY)
          List<SeriesReader> readers) {
    super(readers);
  }

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    ChannelTable table = read(context.get(FILE), List.of(), Place.of(FILE));
    table.warnings().forEach(warning -> context.warn(warning, Place.of(FILE)));
    if (table.warnings().stream().anyMatch(warning -> HEADING.matcher(warning).find())) {
      throw refusal("A coefficient cannot be read. " + String.join(" ", table.warnings()));
    }
    List<String> loads = new ArrayList<>();
    List<Dimension> dimensions = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    double[][][] values = new double[COMPONENTS.size()][table.rows()][table.channels().size()];
    for (Channel column : table.channels()) {
      Matcher heading = HEADING.matcher(column.name());
      if (!heading.matches()) {
        if (column.name().equals("point")) {
          continue;
        }
        throw refusal("Head the column " + column.name() + " with s11:, s22: or s12: and a load.");
      }
      String load = Objects.requireNonNull(heading.group(2));
      String component = Objects.requireNonNull(heading.group(1));
      Unit unit = unit(column);
      Dimension dimension = Dimension.STRESS.dividedBy(unit.dimension());
      if (!loads.contains(load)) {
        loads.add(load);
        dimensions.add(dimension);
      }
      int index = loads.indexOf(load);
      if (!dimensions.get(index).equals(dimension) || !seen.add(component + load)) {
        throw refusal(column.name() + " is given twice, or in another kind of unit than its load.");
      }
      fill(values[COMPONENTS.indexOf(component)], index, column, unit);
    }
    if (loads.isEmpty()) {
      throw refusal("It holds no coefficient.");
    }
    for (double[][] component : values) {
      Arrays.setAll(component, point -> Arrays.copyOf(component[point], loads.size()));
    }
    return new Stresses(StressMap.ofUnitLoads(values[0], values[1], values[2]), loads, dimensions)
        .result(context, "of a finite-element model")
        .build();
  }

  private static void fill(double[][] component, int load, Channel column, Unit unit) {
    for (int point = 0; point < component.length; point++) {
      component[point][load] = unit.toSi(column.value(point));
      if (!Double.isFinite(component[point][load])) {
        throw refusal(column.name() + " has no value in row " + (point + 1) + ".");
      }
    }
  }

  private static Unit unit(Channel column) {
    String cure = "Give " + column.name() + " a unit of stress per load, such as [MPa/kN]. ";
    if (column.unit().isEmpty()) {
      throw refusal(cure.strip());
    }
    try {
      return Unit.parse(column.unit());
    } catch (UnitException unknown) {
      throw refusal(cure + unknown.getMessage());
    }
  }

  private static StepException refusal(String message) {
    return new StepException(message, Place.of(FILE));
  }
}
