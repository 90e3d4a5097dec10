package org.leeway.steps.sweep.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.leeway.step.Input;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.PortType;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Runs whatever is wired into it for each value of a parameter. */
@Component
public final class SweepStep implements StepType {
  private static final Input<Object> RESULT =
      Input.of("result", PortType.ANY, "The last step of the part to repeat.").repeated();
  private static final SettingSpec<String> PARAMETER =
      SettingSpec.parameter("parameter", "Parameter", "The study's parameter to vary.");
  private static final SettingSpec<List<ParameterValue>> VALUES =
      SettingSpec.numbers(
          "values", "Values", "A list such as 0.2, 0.5, or a range such as 1 to 1.6 step 0.05.");
  private static final SettingSpec<Map<String, Double>> FIXED =
      SettingSpec.assignments(
              "fixed", "Fixed values", "Other parameters for the whole sweep, such as c = 0.2.")
          .optional();
  private static final SettingSpec<String> CASE_NAME =
      SettingSpec.text("name", "Name", "The name of the curve.");
  private static final SettingSpec<Map<String, Double>> CASE_VALUES =
      SettingSpec.assignments("values", "Values", "Its parameters, such as B = 1.1, c = 0.2.")
          .optional();
  private static final SettingSpec<List<SettingValues>> CASES =
      SettingSpec.table(
          "cases", "Cases", "A curve for each row; one if there is none.", CASE_NAME, CASE_VALUES);
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.sweep", "Parameter sweep")
          .category("Studies")
          .help(
              "Repeats the steps that lead to it for each value of a parameter, and tabulates the"
                  + " main figures of the last one. Only steps that depend on the parameter are"
                  + " computed again.")
          .inputs(RESULT)
          .settings(PARAMETER, VALUES, FIXED, CASES)
          .build();

  private record Case(String name, Map<String, Double> values) {}

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    String parameter = setup.get(PARAMETER);
    requireEffect(setup, Set.of(parameter), Place.of(PARAMETER));
    Unit unit = unitOf(setup);
    if (!setup.get(VALUES).get(0).unit().dimension().equals(unit.dimension())) {
      String cure =
          unit.dimension().isNone()
              ? " is a pure number. Leave out the units."
              : " is in " + unit + ". Give each value with a unit of that kind.";
      throw new StepException(parameter + cure, Place.of(VALUES));
    }
    checkOthers(setup, setup.find(FIXED).orElse(Map.of()), Place.of(FIXED));
    List<SettingValues> rows = setup.get(CASES);
    for (int row = 0; row < rows.size(); row++) {
      Map<String, Double> values = rows.get(row).find(CASE_VALUES).orElse(Map.of());
      checkOthers(setup, values, Place.of(CASES, row, CASE_VALUES));
    }
  }

  @Override
  public StepResult run(StepContext context) {
    String parameter = context.get(PARAMETER);
    double[] values = context.get(VALUES).stream().mapToDouble(ParameterValue::si).toArray();
    List<Case> cases = cases(context);
    StepResult[] points = new StepResult[cases.size() * values.length];
    AtomicInteger done = new AtomicInteger();
    context
        .workers()
        .forEach(
            points.length,
            index -> {
              Map<String, Double> point = new HashMap<>(cases.get(index / values.length).values());
              point.put(parameter, values[index % values.length]);
              points[index] = context.evaluate(RESULT, point);
              context.progress().report((double) done.incrementAndGet() / points.length);
            });
    List<String> names = cases.stream().map(Case::name).toList();
    return new SweepTable(parameter, unitOf(context), values, names, List.of(points)).toResult();
  }

  private static List<Case> cases(StepSetup setup) {
    Map<String, Double> fixed = setup.find(FIXED).orElse(Map.of());
    List<Case> cases = new ArrayList<>();
    for (SettingValues row : setup.get(CASES)) {
      Map<String, Double> values = new HashMap<>(fixed);
      row.find(CASE_VALUES).ifPresent(values::putAll);
      cases.add(new Case(row.get(CASE_NAME), values));
    }
    return cases.isEmpty() ? List.of(new Case("", fixed)) : cases;
  }

  private static Unit unitOf(StepSetup setup) {
    return Objects.requireNonNull(setup.parameters().get(setup.get(PARAMETER))).unit();
  }

  private static void checkOthers(StepSetup setup, Map<String, Double> values, Place place) {
    String parameter = setup.get(PARAMETER);
    if (values.containsKey(parameter)) {
      throw new StepException(parameter + " is being swept. Remove it here.", place);
    }
    requireEffect(setup, values.keySet(), place);
  }

  /** A flat curve would read as "this does not matter". */
  private static void requireEffect(StepSetup setup, Set<String> names, Place place) {
    Set<String> used = setup.parametersBehind(RESULT);
    for (String name : names) {
      if (!used.contains(name)) {
        throw new StepException(
            "No step before the sweep uses " + name + ". Use it in a formula, or choose another.",
            place);
      }
    }
  }
}
