package org.leeway.probability.internal.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leeway.probability.Argument;
import org.leeway.probability.Argument.Kind;
import org.leeway.probability.ProbabilityException;
import org.leeway.units.Dimension;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;

/** Settles the unit of a variable, and refuses arguments that could be read in another unit. */
public final class ArgumentUnits {
  private static final Pattern BRACKETS = Pattern.compile("\\[[^\\[\\]]*\\]");

  private final List<Term> terms;
  private final Map<String, Unit> parentUnits;
  private final Map<String, Dimension> dimensions;
  private final List<String> warnings = new ArrayList<>();
  private final Unit unit;

  /** Whether a number without a unit can only mean SI. */
  private final boolean plainlySi;

  /**
   * Checks the arguments of one variable.
   *
   * @param displayUnit the unit asked for, or {@link Unit#ONE} for none
   * @param dimensions of the names in the formulas, where known
   */
  public ArgumentUnits(
      Unit displayUnit,
      List<Term> terms,
      List<Argument> omitted,
      Map<String, Unit> parentUnits,
      Map<String, Dimension> dimensions) {
    this.terms = terms;
    this.parentUnits = parentUnits;
    this.dimensions = dimensions;
    Optional<Unit> stated = displayUnit.equals(Unit.ONE) ? statedUnit() : Optional.of(displayUnit);
    unit = stated.orElseGet(() -> Unit.si(derivedDimension()));
    // A parameter's dimension does not tell whether its author thinks in MPa or in Pa.
    plainlySi = stated.isPresent() ? Math.abs(unit.toSi(1) - 1) < 1e-12 : unit.dimension().isNone();
    terms.forEach(this::check);
    omitted.forEach(this::checkDefault);
  }

  /** The display unit of the variable. */
  public Unit unit() {
    return unit;
  }

  /** Doubts that do not stop a run, each a sentence for users. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private Optional<Unit> statedUnit() {
    List<Term> values = terms.stream().filter(term -> term.argument().carriesUnit()).toList();
    return Stream.concat(
            values.stream().flatMap(term -> term.typedUnit().stream()),
            values.stream().flatMap(this::unitsOfResult))
        .findFirst();
  }

  /** The units in a formula's brackets, or of its variables, that measure what it gives. */
  private Stream<Unit> unitsOfResult(Term term) {
    Stream<Unit> inBrackets =
        BRACKETS
            .matcher(term.text())
            .results()
            .flatMap(match -> Quantity.tryParse("1 " + match.group()).stream())
            .map(Quantity::unit);
    Stream<Unit> ofParents =
        term.formula().usedInputs().stream().map(name -> parentUnits.getOrDefault(name, Unit.ONE));
    return Stream.concat(inBrackets, ofParents)
        .filter(
            each ->
                !each.dimension().isNone()
                    && term.formula().dimension().equals(Optional.of(each.dimension())));
  }

  private Dimension derivedDimension() {
    for (Term term : terms) {
      Dimension found = term.formula().dimension().orElse(Dimension.NONE);
      if (!found.isNone() && term.argument().kind() == Kind.VALUE) {
        return found;
      }
      if (!found.isNone() && term.argument().kind() == Kind.RATE) {
        return Dimension.NONE.dividedBy(found);
      }
    }
    return Dimension.NONE;
  }

  private void check(Term term) {
    Kind kind = term.argument().kind();
    if (kind == Kind.VALUE || kind == Kind.RATE) {
      checkMeasure(
          term, kind == Kind.VALUE ? unit.dimension() : Dimension.NONE.dividedBy(unit.dimension()));
    } else if (kind == Kind.LOGARITHM && !plainlySi) {
      throw term.fault(
          "refers to the logarithm of the value in SI, but the variable is in "
              + unit
              + ". Give the median or the mean with its unit instead, or use the SI unit.");
    } else if (!term.varies() && !term.formula().dimension().orElse(Dimension.NONE).isNone()) {
      // A formula of variables is let pass, as a fitted law such as sigma=0.1*Hs.
      String other = term.name().equals("cov") ? ", or give sd instead." : ".";
      throw term.fault(
          "has a unit, but " + term.name() + " is a pure number. Remove the unit" + other);
    }
    if (kind == Kind.VALUE || !term.varies()) {
      term.formula()
          .warnings()
          .forEach(doubt -> warnings.add(term.name() + ": " + doubt.message()));
    }
  }

  private void checkMeasure(Term term, Dimension expected) {
    Optional<Dimension> derived = term.formula().dimension();
    if (derived.isEmpty()) {
      checkUnknownDimension(term, expected);
      return;
    }
    Dimension found = derived.get();
    if (found.isNone() && term.typedUnit().isEmpty()) {
      // A parameter may itself have been typed in %, so only a literal is in doubt then.
      boolean named = expected.isNone() && !term.formula().formula().names().isEmpty();
      if (!plainlySi && !named && term.fixedValue() != 0) {
        throw bare(term);
      }
    } else if (!found.equals(expected)
        && (term.typedUnit().isPresent() || !agreeButForAngle(found, expected))) {
      String complaint = "is " + describe(found) + ", but must be " + describe(expected) + ".";
      if (!term.varies() || !plainlySi) {
        boolean percent = found.isNone() && term.name().equals("sd");
        throw term.fault(
            complaint
                + (percent
                    ? " For a relative spread, give cov."
                    : " Check its unit and that of the variable."));
      }
      warnings.add(
          term.name()
              + "="
              + term.text()
              + " "
              + complaint
              + " It is taken as a fitted law in SI.");
    }
  }

  /** A length from radius times angle is a length; but 1/s is not taken for rad/s. */
  private static boolean agreeButForAngle(Dimension found, Dimension expected) {
    return found.withoutAngle().equals(expected.withoutAngle())
        && !expected.withoutAngle().equals(Dimension.FREQUENCY);
  }

  private void checkUnknownDimension(Term term, Dimension expected) {
    if (plainlySi) {
      return;
    }
    if (!term.formula().warnings().isEmpty()) {
      throw term.fault("is in doubt. " + term.formula().warnings().get(0).message());
    }
    boolean anchored =
        term.text().contains("[")
            || term.formula().formula().names().stream()
                .anyMatch(name -> dimensions.getOrDefault(name, expected).equals(expected));
    if (!anchored) {
      throw bare(term);
    }
  }

  private ProbabilityException bare(Term term) {
    String symbol = term.argument().kind() == Kind.RATE ? "1/(" + unit + ")" : unit.symbol();
    boolean number = term.formula().formula().quantity().isPresent();
    String cure =
        number ? term.text() + " " + symbol : "(" + term.text() + ") * 1 [" + symbol + "]";
    String relative = unit.dimension().isNone() ? " For a relative spread, give cov." : "";
    return term.fault(
        "has no unit, but the variable is in "
            + unit
            + ". Write "
            + term.name()
            + "="
            + cure
            + ", or the unit that you mean."
            + relative);
  }

  private void checkDefault(Argument argument) {
    if (argument.carriesUnit()
        && argument.defaultValue().orElse(0) != 0
        && !plainlySi
        && !unit.dimension().isNone()) {
      throw new ProbabilityException(
          "Give " + argument.name() + " with its unit, since the variable is in " + unit + ".");
    }
  }

  private static String describe(Dimension dimension) {
    return dimension.isNone() ? "a pure number" : "a value in " + dimension;
  }
}
