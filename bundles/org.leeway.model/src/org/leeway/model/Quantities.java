package org.leeway.model;

import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.internal.Words;
import org.leeway.units.UnitException;

/** Reads numeric properties, which models keep as the text that the user typed. */
public final class Quantities {
  private Quantities() {}

  /**
   * The SI value of a property, or of its default. Empty if it has neither.
   *
   * @throws UnitException if the text is wrong, which validation would have reported
   * @throws IllegalArgumentException if the property is not numeric
   */
  public static OptionalDouble findSi(EObject object, EAttribute property) {
    QuantitySpec spec =
        QuantitySpec.of(property)
            .orElseThrow(() -> new IllegalArgumentException("Not numeric: " + property.getName()));
    String text =
        object.eGet(property) instanceof String typed && !typed.isBlank()
            ? typed
            : property.getDefaultValueLiteral();
    try {
      return text == null ? OptionalDouble.empty() : OptionalDouble.of(spec.toSi(text));
    } catch (UnitException e) {
      throw fault(object, property, String.valueOf(e.getMessage()));
    }
  }

  /**
   * The SI value of a property, or of its default.
   *
   * @throws UnitException if it has neither, or the text is wrong
   * @throws IllegalArgumentException if the property is not numeric
   */
  public static double si(EObject object, EAttribute property) {
    return findSi(object, property)
        .orElseThrow(() -> fault(object, property, "This value is needed. Give it."));
  }

  private static UnitException fault(EObject object, EAttribute property, String reason) {
    return new UnitException(Words.place(object) + ", " + Words.of(property) + ": " + reason);
  }
}
