package org.leeway.ui.models.internal;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.Quantities;
import org.leeway.units.UnitException;

/** Reads numeric properties of models that may be half filled in. */
public final class Measures {
  private Measures() {}

  /** The SI value of a property; NaN if it is missing or wrong. */
  public static double si(EObject object, EAttribute property) {
    try {
      return Quantities.findSi(object, property).orElse(Double.NaN);
    } catch (UnitException reportedByValidation) {
      return Double.NaN;
    }
  }

  /** The value of a property, or of another if the first is left out. */
  public static double si(EObject object, EAttribute property, EAttribute fallback) {
    return si(object, object.eIsSet(property) ? property : fallback);
  }
}
