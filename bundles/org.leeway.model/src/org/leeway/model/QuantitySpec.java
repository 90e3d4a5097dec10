package org.leeway.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.EMap;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.leeway.model.internal.Words;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/** The unit and range of a numeric property, as its metamodel gives them. */
public final class QuantitySpec {
  private static final String ANNOTATION = "urn:leeway:quantity";

  private final Unit unit;
  private final boolean whole;
  private final Bound lower;
  private final Bound upper;

  private record Bound(double value, double si, boolean allowed) {}

  private QuantitySpec(EMap<String, String> details) {
    unit = Unit.parse(details.get("unit"));
    whole = details.containsKey("whole");
    lower = bound(details, "min", "above", Double.NEGATIVE_INFINITY);
    upper = bound(details, "max", "below", Double.POSITIVE_INFINITY);
  }

  private Bound bound(EMap<String, String> details, String closed, String open, double none) {
    boolean allowed = details.containsKey(closed);
    if (!allowed && !details.containsKey(open)) {
      return new Bound(none, none, false);
    }
    double value = Double.parseDouble(details.get(allowed ? closed : open));
    return new Bound(value, Quantity.of(value, unit).si(), allowed);
  }

  /** Describes a property; empty if it is not numeric. */
  public static Optional<QuantitySpec> of(EStructuralFeature feature) {
    EAnnotation annotation = feature.getEAnnotation(ANNOTATION);
    return annotation == null
        ? Optional.empty()
        : Optional.of(new QuantitySpec(annotation.getDetails()));
  }

  /** The usual unit. Users may type any other of the same dimension. */
  public Unit unit() {
    return unit;
  }

  /** Whether the property is a count. */
  public boolean isWhole() {
    return whole;
  }

  /** The lower end of the range in SI, or minus infinity. The end itself may not be allowed. */
  public double lowerSi() {
    return lower.si();
  }

  /** The upper end of the range in SI, or infinity. The end itself may not be allowed. */
  public double upperSi() {
    return upper.si();
  }

  /** Whether the property may have this SI value. */
  public boolean allows(double si) {
    return (si > lower.si() || lower.allowed() && si == lower.si())
        && (si < upper.si() || upper.allowed() && si == upper.si())
        && (!whole || si == Math.rint(si));
  }

  /** The range in words, such as "above 0 mm"; empty if there is no limit. */
  public String range() {
    List<String> limits = new ArrayList<>();
    if (Double.isFinite(lower.value())) {
      limits.add((lower.allowed() ? "at least " : "above ") + withUnit(lower.value()));
    }
    if (Double.isFinite(upper.value())) {
      limits.add((upper.allowed() ? "at most " : "below ") + withUnit(upper.value()));
    }
    return (whole ? "a whole number, " : "") + String.join(" and ", limits);
  }

  /**
   * The SI value of a text for this property. A value with a dimension needs its unit unless it is
   * zero: 27 might mean millimetres or metres.
   *
   * @throws UnitException with the cure, if the text is no quantity of this kind or is out of range
   */
  public double toSi(String text) {
    Quantity quantity = Quantity.parse(text);
    String quoted = Words.quote(text.strip());
    boolean bareZero = !quantity.hasUnit() && quantity.value() == 0;
    if (!bareZero && !quantity.unit().dimension().equals(unit.dimension())) {
      throw new UnitException(
          !quantity.hasUnit()
              ? quoted + " has no unit. Add it, as in " + withUnit(quantity.value()) + "."
              : unit.dimension().isNone()
                  ? quoted + " must be a pure number. Remove the unit."
                  : quoted + " has the wrong kind of unit. Use " + unit + " or the like.");
    }
    if (!allows(quantity.si())) {
      boolean forgotPercent = !quantity.hasUnit() && allows(quantity.value() / 100) && !whole;
      throw new UnitException(
          quoted
              + " is out of range. Give a value that is "
              + range()
              + (forgotPercent && unit.dimension().isNone()
                  ? "; a percentage needs its % sign."
                  : "."));
    }
    return quantity.si();
  }

  private String withUnit(double value) {
    return (BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + " " + unit).strip();
  }
}
