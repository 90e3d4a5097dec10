package org.leeway.ui.forms.internal.tables;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.leeway.ui.forms.internal.fields.BareNumbers;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;

/**
 * A column of a table.
 *
 * @param unit the unit that the header shows and a bare number gets; may be empty
 * @param width the least width in characters
 * @param field gives the cell of a row, also of one that is not in the table yet
 */
public record Column(String title, String unit, int width, Function<EObject, Field> field) {
  /** A column with the label and unit of its cells, as a sample row shows them. */
  public static Column of(EObject sample, int width, Function<EObject, Field> field) {
    Field cell = field.apply(sample);
    return new Column(cell.label(), cell.unit().map(Unit::symbol).orElse(""), width, field);
  }

  /** A cell's text as it is drawn: a number stands alone only if it is in the header's unit. */
  public String underHeader(String text) {
    Optional<Quantity> quantity = unit.isEmpty() ? Optional.empty() : Quantity.tryParse(text);
    if (quantity.isEmpty()) {
      return text;
    }
    if (!quantity.get().hasUnit()) {
      return quantity.get().value() == 0 ? text : text + " (no unit)";
    }
    String number = text.strip().split("[\\s\\[%]", 2)[0];
    Unit stated = Unit.parse(unit);
    boolean same =
        quantity.get().unit().dimension().equals(stated.dimension())
            && quantity.get().unit().toSi(1) == stated.toSi(1);
    return same && BareNumbers.isBare(number) ? number : text;
  }

  /** The title with the unit. */
  public String header() {
    return unit.isEmpty() ? title : title + " (" + unit + ")";
  }
}
