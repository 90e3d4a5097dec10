package org.leeway.fitting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.leeway.probability.Distribution;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.ProbabilityException;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;

/** A law of one of Leeway's own families, with the arguments that define it. Immutable. */
public final class NamedLaw {
  private static final Families FAMILIES = Families.builtIn();
  private static final Set<String> PURE_NUMBERS = Set.of("shape", "sigma", "alpha", "beta");

  private final String family;
  private final Map<String, Double> arguments;
  private final Distribution distribution;

  private NamedLaw(String family, Map<String, Double> arguments) {
    this.family = family;
    this.arguments = Collections.unmodifiableMap(arguments);
    try {
      distribution = FAMILIES.get(family).create(arguments);
    } catch (ProbabilityException invalid) {
      throw new FitException("The " + family + " law is out of range: " + invalid.reason());
    }
  }

  /** Takes the names with spaces between them. An infinite bound is left out. */
  static NamedLaw of(String family, String names, double... values) {
    Map<String, Double> arguments = new LinkedHashMap<>();
    String[] each = names.split(" ");
    for (int i = 0; i < values.length; i++) {
      if (!(Double.isInfinite(values[i]) && each[i].matches("lower|upper"))) {
        arguments.put(each[i], values[i]);
      }
    }
    return new NamedLaw(family, arguments);
  }

  /** The family's name, such as {@code weibull}. */
  public String family() {
    return family;
  }

  /** The arguments by name, in SI. */
  public Map<String, Double> arguments() {
    return arguments;
  }

  /** The law. */
  public Distribution distribution() {
    return distribution;
  }

  /**
   * The law as it is typed for a variable in this unit. It has six significant digits, or as many
   * more as it takes to move no quantile by 1e-4 of the law's spread.
   */
  public DistributionSpec spec(Unit unit) {
    int digits = 6;
    while (digits < 17 && !isCloseAt(digits, unit)) {
      digits++;
    }
    Map<String, String> texts = new LinkedHashMap<>();
    for (Map.Entry<String, Quantity> each : rounded(digits, unit).entrySet()) {
      texts.put(each.getKey(), each.getValue().toString());
    }
    return new DistributionSpec(family, texts);
  }

  private Map<String, Quantity> rounded(int digits, Unit unit) {
    Map<String, Quantity> rounded = new LinkedHashMap<>();
    arguments.forEach(
        (name, si) -> {
          Unit own = PURE_NUMBERS.contains(name) ? Unit.ONE : unit;
          BigDecimal shown = new BigDecimal(own.fromSi(si), new MathContext(digits));
          rounded.put(name, Quantity.of(shown.doubleValue(), own));
        });
    return rounded;
  }

  private boolean isCloseAt(int digits, Unit unit) {
    Map<String, Double> typed = new LinkedHashMap<>();
    rounded(digits, unit).forEach((name, value) -> typed.put(name, value.si()));
    try {
      Distribution near = FAMILIES.get(family).create(typed);
      double spread = distribution.quantile(0.84) - distribution.quantile(0.16);
      return DoubleStream.of(0.001, 0.5, 0.999)
          .allMatch(p -> Math.abs(near.quantile(p) - distribution.quantile(p)) <= 1e-4 * spread);
    } catch (ProbabilityException endsHaveMet) {
      return false;
    }
  }
}
