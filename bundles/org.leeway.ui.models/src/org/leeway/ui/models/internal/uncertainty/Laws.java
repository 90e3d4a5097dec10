package org.leeway.ui.models.internal.uncertainty;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.edit.names.NameSpace;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Names;
import org.leeway.model.base.NamedElement;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.UncertaintyPackage;
import org.leeway.model.uncertainty.Variable;
import org.leeway.probability.Argument;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.RandomVariable;
import org.leeway.ui.forms.internal.fields.BareNumbers;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.models.internal.Measures;
import org.leeway.ui.models.internal.study.ParameterValues;
import org.leeway.ui.models.internal.uncertainty.Arguments.Given;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/** Works out the law of one variable, however faulty the variables that it does not need are. */
final class Laws {
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "gaussian",
          "normal",
          "gauss",
          "normal",
          "ln",
          "lognormal",
          "gumbelmax",
          "gumbel",
          "deterministic",
          "constant",
          "fixed",
          "constant",
          "rectangular",
          "uniform");

  /** A variable within the joint distribution of itself and those that it is conditional on. */
  record Law(JointDistribution joint, RandomVariable variable) {}

  private final UncertaintyModel model;
  private final Families families;

  Laws(UncertaintyModel model, Families families) {
    this.model = model;
    this.families = families;
  }

  UncertaintyModel model() {
    return model;
  }

  Families families() {
    return families;
  }

  /** The family that a text means, in any case and spacing, such as "Log-Normal". */
  Optional<DistributionFamily> family(@Nullable String text) {
    String key = Labels.key(Objects.toString(text, ""));
    return families.all().stream()
        .filter(family -> Labels.key(family.name()).equals(key))
        .findFirst()
        .or(() -> families.find(OTHER_NAMES.getOrDefault(key, "")));
  }

  /** Every argument that a family takes, each name once. */
  static List<Argument> arguments(DistributionFamily family) {
    Map<String, Argument> all = new LinkedHashMap<>();
    Stream.concat(
            family.parameterisations().stream().flatMap(each -> each.arguments().stream()),
            Stream.of(Argument.LOWER, Argument.UPPER))
        .forEach(argument -> all.putIfAbsent(argument.name(), argument));
    return List.copyOf(all.values());
  }

  /** Gives a bare number the variable's unit, where the argument is in that unit. */
  Given withUnit(String familyName, Given given, Unit unit) {
    boolean carriesUnit =
        family(familyName).stream()
            .flatMap(family -> arguments(family).stream())
            .anyMatch(argument -> argument.name().equals(given.name()) && argument.carriesUnit());
    return carriesUnit
        ? new Given(given.name(), BareNumbers.withUnit(given.value(), unit), given.offset())
        : given;
  }

  /** The unit in which a variable is shown; none if it is not given or cannot be read. */
  static Unit unit(Variable variable) {
    try {
      return Unit.parse(Objects.toString(variable.getUnit(), ""));
    } catch (UnitException reportedByValidation) {
      return Unit.ONE;
    }
  }

  /** The law as it is stored; empty if it is faulty. */
  Optional<Law> find(Variable variable) {
    try {
      return Optional.of(of(variable, Arguments.parse(Arguments.text(variable))));
    } catch (ProbabilityException fault) {
      return Optional.empty();
    }
  }

  /** The law with these arguments. Throws a {@link ProbabilityException} if there is none. */
  Law of(Variable variable, List<Given> arguments) {
    JointDistribution.Builder joint = JointDistribution.builder(families);
    String name = nameOf(variable);
    Deque<String> open = new ArrayDeque<>(declare(joint, variable, arguments));
    Set<String> seen = new HashSet<>(Set.of(name));
    while (!open.isEmpty()) {
      String needed = open.pop();
      if (seen.add(needed)) {
        named(model.getVariables(), needed)
            .ifPresentOrElse(
                parent ->
                    open.addAll(declare(joint, parent, Arguments.parse(Arguments.text(parent)))),
                () ->
                    named(NameSpace.parameters(model), needed)
                        .flatMap(ParameterValues::of)
                        .ifPresent(
                            value -> joint.constant(needed, value.si(), value.unit().dimension())));
      }
    }
    JointDistribution built = joint.build();
    return new Law(built, built.variable(name));
  }

  /** A row that has no name yet can have a law all the same. */
  static String nameOf(Variable variable) {
    return Names.isLegal(NameSpace.name(variable)) ? NameSpace.name(variable) : "unnamed";
  }

  /** Gives the names that the arguments use. */
  private static List<String> declare(
      JointDistribution.Builder joint, Variable variable, List<Given> arguments) {
    Map<String, String> texts = new LinkedHashMap<>();
    List<String> used = new ArrayList<>();
    for (Given given : arguments) {
      try {
        used.addAll(Formula.parse(given.value()).names());
      } catch (FormulaException fault) {
        throw new ProbabilityException(fault.reason())
            .inArgument(given.name())
            .atColumn(fault.column())
            .inVariable(nameOf(variable));
      }
      if (texts.put(given.name(), given.value()) != null) {
        throw new ProbabilityException(given.name() + " is given twice. Keep one.")
            .inArgument(given.name())
            .inVariable(nameOf(variable));
      }
    }
    DistributionSpec spec = new DistributionSpec(Objects.toString(variable.getFamily(), ""), texts);
    double fractile =
        Measures.si(variable, UncertaintyPackage.Literals.VARIABLE__CHARACTERISTIC_FRACTILE);
    if (Double.isNaN(fractile)) {
      joint.variable(nameOf(variable), spec, unit(variable));
    } else {
      joint.variable(nameOf(variable), spec, unit(variable), fractile);
    }
    return used;
  }

  private static <T extends NamedElement> Optional<T> named(List<T> elements, String name) {
    return elements.stream().filter(each -> name.equals(each.getName())).findFirst();
  }
}
