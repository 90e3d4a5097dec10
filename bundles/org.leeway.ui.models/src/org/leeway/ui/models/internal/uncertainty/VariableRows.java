package org.leeway.ui.models.internal.uncertainty;

import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.leeway.engine.StepCatalog;
import org.leeway.model.base.BasePackage;
import org.leeway.model.uncertainty.Argument;
import org.leeway.model.uncertainty.UncertaintyPackage;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.validation.Problem;
import org.leeway.probability.Distribution;
import org.leeway.step.NumberText;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.ComputedField;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.NameField;
import org.leeway.ui.forms.internal.tables.ListRows;
import org.leeway.ui.forms.internal.tables.Questions;
import org.leeway.ui.forms.internal.tables.Sheet;
import org.leeway.units.Unit;

/** The variables of an uncertainty model, each with the mean and spread that its law has. */
final class VariableRows extends ListRows {
  private final Laws laws;
  private final StepCatalog catalog;

  VariableRows(Laws laws, StepCatalog catalog) {
    super(
        laws.model(),
        UncertaintyPackage.Literals.UNCERTAINTY_MODEL__VARIABLES,
        UncertaintyPackage.Literals.VARIABLE);
    this.laws = laws;
    this.catalog = catalog;
    addColumn(6, row -> new NameField(row, catalog));
    addColumn(9, row -> new FamilyField((Variable) row, laws));
    addColumn(17, row -> new ArgumentsField((Variable) row, laws));
    addColumn(4, UncertaintyPackage.Literals.VARIABLE__UNIT);
    addColumn("Char. fractile", 5, UncertaintyPackage.Literals.VARIABLE__CHARACTERISTIC_FRACTILE);
    addColumn(7, row -> moment(row, "mean", Distribution::mean));
    addColumn(7, row -> moment(row, "sd", Distribution::sd));
    addColumn(18, BasePackage.Literals.NAMED_ELEMENT__DESCRIPTION);
  }

  @Override
  public boolean concerns(EObject row, Problem problem) {
    return problem.element() == row
        || problem.element() instanceof Argument && problem.element().eContainer() == row;
  }

  @Override
  public Consumer<Changes> paste(Sheet sheet, int row, int column, Questions questions) {
    return VariableSheet.read(sheet, laws, column == 0, questions)
        .<Consumer<Changes>>map(
            pasted -> changes -> pasted.forEach(each -> each.write(changes, this, catalog)))
        .orElseGet(() -> super.paste(sheet, row, column, questions));
  }

  Laws laws() {
    return laws;
  }

  private Field moment(EObject row, String name, ToDoubleFunction<Distribution> moment) {
    String text =
        laws.find((Variable) row)
            .map(Laws.Law::variable)
            .map(
                variable ->
                    variable
                        .marginal()
                        .map(law -> shown(moment.applyAsDouble(law), variable.unit()))
                        .orElse("conditional"))
            .orElse("");
    return new ComputedField(
        "Computed " + name, "The " + name + " of the law, after any truncation.", text);
  }

  static String shown(double si, Unit unit) {
    return Double.isInfinite(si)
        ? "infinite"
        : (NumberText.of(unit.fromSi(si), 4) + " " + unit.symbol()).strip();
  }
}
