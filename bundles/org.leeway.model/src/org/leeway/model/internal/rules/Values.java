package org.leeway.model.internal.rules;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.Quantities;
import org.leeway.units.UnitException;

/**
 * Reads values for the physical rules. A missing or wrong value is NaN, which fails every
 * comparison, so that a fault is reported once and not again by each rule that needs the value.
 */
final class Values {
  /** Lengths that are meant to be equal may differ by rounding in a drawing, in metres. */
  static final double LENGTH_TOLERANCE = 0.01;

  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  private Values() {}

  static double si(@Nullable EObject object, EAttribute property) {
    try {
      return object == null ? Double.NaN : Quantities.findSi(object, property).orElse(Double.NaN);
    } catch (UnitException e) {
      return Double.NaN;
    }
  }

  /** A property that falls back on another, as the diameter at a top does on that at the bottom. */
  static double si(EObject object, EAttribute property, EAttribute fallback) {
    return si(object, isGiven(object, property) ? property : fallback);
  }

  static double sum(List<? extends EObject> objects, EAttribute property) {
    return objects.isEmpty()
        ? Double.NaN
        : objects.stream().mapToDouble(o -> si(o, property)).sum();
  }

  static boolean isGiven(EObject object, EAttribute property) {
    return object.eGet(property) instanceof String text && !text.isBlank();
  }

  static String metres(double length) {
    return number(length) + " m";
  }

  static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
