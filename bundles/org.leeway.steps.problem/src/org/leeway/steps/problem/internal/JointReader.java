package org.leeway.steps.problem.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Scope;
import org.leeway.model.Quantities;
import org.leeway.model.uncertainty.Argument;
import org.leeway.model.uncertainty.Correlation;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.UncertaintyPackage;
import org.leeway.model.uncertainty.Variable;
import org.leeway.ports.FormulaScopes;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.step.Place;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.units.Unit;

/** Builds the kernel's joint distribution from the model, and leads its faults back to a field. */
final class JointReader {
  private static final int MOST_VARIABLES = 5000;
  private static final int MOST_CORRELATED = 1000;

  private final UncertaintyModel model;
  private final StepSetup setup;

  JointReader(UncertaintyModel model, StepSetup setup) {
    this.model = model;
    this.setup = setup;
  }

  JointDistribution read(Families families) {
    requireAtMost(MOST_VARIABLES, model.getVariables().size(), "variables");
    requireAtMost(
        MOST_CORRELATED,
        model.getCorrelations().stream()
            .flatMap(pair -> Stream.of(pair.getFirst(), pair.getSecond()))
            .distinct()
            .count(),
        "correlated variables");
    try {
      return build(families, model.getCorrelations());
    } catch (ProbabilityException fault) {
      boolean unknownFamily =
          model.getVariables().stream()
              .filter(variable -> variable.getName().equals(fault.variable().orElse("")))
              .anyMatch(variable -> families.find(variable.getFamily()).isEmpty());
      String cure = unknownFamily ? " If a plug-in provides it, install that." : "";
      Place place =
          pairAtFault(families, fault)
              .map(pair -> Place.of(pair, "coefficient"))
              .orElseGet(() -> placeOf(fault));
      throw new StepException(fault.reason() + cure, place);
    }
  }

  private void requireAtMost(int most, long count, String what) {
    if (count > most) {
      throw new StepException(
          "A model may have "
              + most
              + " "
              + what
              + ", but this has "
              + count
              + ". Make parameters of those that matter least.",
          Place.of(model, ""));
    }
  }

  private JointDistribution build(Families families, List<Correlation> pairs) {
    JointDistribution.Builder joint = JointDistribution.builder(families);
    FormulaScopes.parameters(setup)
        .forEach((name, value) -> joint.constant(name, value.si(), value.unit().dimension()));
    model.getVariables().forEach(variable -> add(variable, joint));
    for (Correlation pair : pairs) {
      joint.correlation(pair.getFirst().getName(), pair.getSecond().getName(), coefficient(pair));
    }
    return joint.build();
  }

  /**
   * The kernel names a variable even where its law is sound. The fault then lies in a correlation
   * of it: one that fails by itself, or else the last of those that contradict each other.
   */
  private Optional<Correlation> pairAtFault(Families families, ProbabilityException fault) {
    String name = fault.variable().orElse("");
    List<Correlation> pairs =
        model.getCorrelations().stream()
            .filter(
                pair ->
                    name.equals(pair.getFirst().getName())
                        || name.equals(pair.getSecond().getName()))
            .toList();
    if (pairs.isEmpty() || fails(families, List.of())) {
      return Optional.empty();
    }
    return pairs.stream()
        .filter(pair -> fails(families, List.of(pair)))
        .findFirst()
        .or(() -> Optional.of(pairs.get(pairs.size() - 1)));
  }

  private boolean fails(Families families, List<Correlation> pairs) {
    try {
      build(families, pairs);
      return false;
    } catch (ProbabilityException fault) {
      return true;
    }
  }

  double coefficient(Correlation pair) {
    try {
      Scope parameters = FormulaScopes.addParameters(Scope.builder(), setup).build();
      return CompiledFormula.compile(Formula.parse(pair.getCoefficient()), parameters)
          .value(new double[0]);
    } catch (FormulaException fault) {
      throw new StepException(
          fault.reason(), Place.of(pair, "coefficient").atColumn(fault.column()));
    }
  }

  private static void add(Variable variable, JointDistribution.Builder joint) {
    Map<String, String> arguments = new LinkedHashMap<>();
    variable.getArguments().forEach(each -> arguments.put(each.getName(), each.getValue()));
    DistributionSpec spec = new DistributionSpec(variable.getFamily(), arguments);
    String symbol = Objects.toString(variable.getUnit(), "");
    Unit unit = symbol.isBlank() ? Unit.ONE : Unit.parse(symbol);
    Quantities.findSi(variable, UncertaintyPackage.Literals.VARIABLE__CHARACTERISTIC_FRACTILE)
        .ifPresentOrElse(
            fractile -> joint.variable(variable.getName(), spec, unit, fractile),
            () -> joint.variable(variable.getName(), spec, unit));
  }

  private Place placeOf(ProbabilityException fault) {
    for (Variable variable : model.getVariables()) {
      if (variable.getName().equals(fault.variable().orElse(""))) {
        for (Argument argument : variable.getArguments()) {
          if (argument.getName().equals(fault.argument().orElse(""))) {
            return Place.of(argument, "value").atColumn(fault.column().orElse(0));
          }
        }
        return Place.of(variable, "");
      }
    }
    return Place.of(model, "");
  }
}
