package org.leeway.steps.site.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.model.environment.JointModel;
import org.leeway.model.uncertainty.Correlation;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.probability.Argument;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.RandomVariable;
import org.leeway.site.SiteNames;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;

/**
 * Builds the joint distribution of a {@link JointModel} under the site's names and with the wind at
 * the hub, by rewriting the formulas of its variables.
 */
final class DeclaredJoint {
  private final StepSetup setup;
  private final Families families;
  private final UncertaintyModel model;
  private final Map<String, String> names = new HashMap<>();
  private final double windFactor;

  DeclaredJoint(JointModel declared, StepSetup setup, Families families, HubWind wind) {
    this.setup = setup;
    this.families = families;
    model =
        (UncertaintyModel)
            Objects.requireNonNull(declared.getRoles().get(0).getVariable().eContainer());
    declared
        .getRoles()
        .forEach(
            role -> names.put(role.getVariable().getName(), HubWind.nameOf(role.getQuantity())));
    windFactor =
        model.getVariables().stream()
                .anyMatch(each -> nameOf(each.getName()).equals(SiteNames.WIND_SPEED))
            ? wind.factor(declared)
            : 1;
  }

  /** What the declared wind speed is multiplied by. */
  double windFactor() {
    return windFactor;
  }

  JointDistribution build() {
    try {
      // As typed first, so that a fault is told in the user's own terms.
      JointDistribution typed =
          withParameters(model.getVariables().stream().map(this::typed).toList(), name -> name);
      typed.warnings().forEach(doubt -> setup.warn(doubt, Place.STEP));
      List<Entry> entries =
          typed.variables().stream()
              .map(this::converted)
              .sorted(Comparator.comparingInt(entry -> rank(entry.name())))
              .toList();
      JointDistribution joint = withParameters(entries, this::nameOf);
      joint.variables().forEach(this::checkSign);
      return joint;
    } catch (ProbabilityException fault) {
      String name = fault.variable().orElse("");
      throw new StepException(fault.reason(), placeOf(name));
    }
  }

  private record Entry(String name, DistributionSpec spec, Unit unit) {}

  private JointDistribution withParameters(List<Entry> entries, UnaryOperator<String> naming) {
    JointDistribution.Builder joint = JointDistribution.builder(families);
    setup
        .parameters()
        .forEach((name, value) -> joint.constant(name, value.si(), value.unit().dimension()));
    entries.forEach(entry -> joint.variable(entry.name(), entry.spec(), entry.unit()));
    Map<String, Double> values = new HashMap<>();
    setup.parameters().forEach((name, value) -> values.put(name, value.si()));
    for (Correlation pair : model.getCorrelations()) {
      try {
        joint.correlation(
            naming.apply(pair.getFirst().getName()),
            naming.apply(pair.getSecond().getName()),
            Formula.parse(pair.getCoefficient()).value(values));
      } catch (FormulaException fault) {
        throw new StepException(fault.reason(), Place.of(pair, "coefficient"));
      }
    }
    return joint.build();
  }

  private Entry typed(Variable variable) {
    Map<String, String> arguments = new LinkedHashMap<>();
    variable.getArguments().forEach(each -> arguments.put(each.getName(), each.getValue()));
    String symbol = Objects.toString(variable.getUnit(), "");
    return new Entry(
        variable.getName(),
        new DistributionSpec(variable.getFamily(), arguments),
        symbol.isBlank()
            ? SiteNames.unit(names.getOrDefault(variable.getName(), ""))
            : Unit.parse(symbol));
  }

  private Entry converted(RandomVariable variable) {
    String name = nameOf(variable.name());
    boolean scaled = name.equals(SiteNames.WIND_SPEED) && windFactor != 1;
    Map<String, String> arguments = new LinkedHashMap<>();
    for (Argument argument : variable.givenArguments()) {
      String text =
          renamed(Formula.parse(variable.spec().arguments().getOrDefault(argument.name(), "")));
      arguments.put(argument.name(), scaled ? scaled(text, argument.kind()) : text);
    }
    return new Entry(
        name, new DistributionSpec(variable.spec().family(), arguments), variable.unit());
  }

  private String renamed(Formula formula) {
    StringBuilder text = new StringBuilder(formula.text());
    List<Formula.Occurrence> backwards =
        formula.occurrences().stream()
            .sorted(Comparator.comparingInt(Formula.Occurrence::offset).reversed())
            .toList();
    for (Formula.Occurrence use : backwards) {
      String name = nameOf(use.name());
      boolean scaled = name.equals(SiteNames.WIND_SPEED) && windFactor != 1;
      text.replace(
          use.offset(),
          use.offset() + use.name().length(),
          scaled ? "(" + name + " / " + exact(windFactor) + ")" : name);
    }
    return text.toString();
  }

  /** The argument of the same family whose variable is larger by the wind's factor. */
  private String scaled(String text, Argument.Kind kind) {
    if (kind == Argument.Kind.NUMBER) {
      return text;
    }
    Optional<Quantity> quantity = Formula.parse(text).quantity();
    if (kind == Argument.Kind.LOGARITHM) {
      return "(" + text + ") + " + exact(Math.log(windFactor));
    }
    double factor = kind == Argument.Kind.RATE ? 1 / windFactor : windFactor;
    return quantity.isPresent()
        ? (exact(quantity.get().value() * factor) + " " + quantity.get().unit().symbol()).strip()
        : "(" + text + ") * " + exact(factor);
  }

  private static String exact(double value) {
    return NumberText.of(value, 9);
  }

  private void checkSign(RandomVariable variable) {
    double negative = variable.marginal().map(law -> law.cdf(-1e-12)).orElse(0.0);
    if (SiteNames.isMagnitude(variable.name()) && negative > 1e-12) {
      throw new StepException(
          ("As "
                  + variable.name()
                  + ", it is negative with the probability "
                  + NumberText.probability(negative))
              + ". Keep its location at or above 0, or truncate it with lower = 0.",
          placeOf(variable.name()));
    }
  }

  private String nameOf(String declared) {
    return names.getOrDefault(declared, declared);
  }

  /** Sectors may declare their variables in any order, but must give them in one. */
  private static int rank(String name) {
    return SiteNames.ALL.contains(name) ? SiteNames.ALL.indexOf(name) : SiteNames.ALL.size();
  }

  private Place placeOf(String name) {
    return model.getVariables().stream()
        .filter(
            variable -> variable.getName().equals(name) || nameOf(variable.getName()).equals(name))
        .findFirst()
        .map(variable -> Place.of(variable, ""))
        .orElse(Place.of(model, ""));
  }
}
