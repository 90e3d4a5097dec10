package org.leeway.ui.models.internal.uncertainty;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.leeway.model.base.BasePackage;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.UncertaintyPackage.Literals;
import org.leeway.model.uncertainty.Variable;
import org.leeway.probability.Families;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.forms.internal.fields.FeatureField;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.widgets.Form;
import org.leeway.ui.forms.internal.widgets.Part;
import org.leeway.ui.forms.internal.widgets.TableView;

/** Fills a form with an uncertainty model: variables, correlations and what the variables vary. */
public final class UncertaintyForm {
  private record Named(Variable variable, String name) {}

  private UncertaintyForm() {}

  /** Adds the fields and gives the table of variables. The plot goes into a parent of its own. */
  public static TableView fill(
      Form form, UncertaintyModel model, Families families, Composite plot) {
    Laws laws = new Laws(model, families);
    form.heading("Variables", "Type in the last row to add one, or paste rows from a spreadsheet.");
    TableView variables = form.table(new VariableRows(laws, form.context().catalog()));
    form.add(new DensityView(plot, variables, laws));
    addCorrelations(form, model);
    Part details =
        form.slot(
            () -> variables.current().map(row -> new Named((Variable) row, Labels.of(row))),
            (section, named) -> {
              section.heading(
                  "What " + named.name + " makes uncertain",
                  Labels.help(Literals.VARIABLE__TARGETS));
              section.table(new TargetRows(named.variable));
              section.field(FeatureField.of(named.variable, Literals.VARIABLE__KIND, model));
            });
    variables.lead(details);
    form.heading("About this model", "");
    form.field(new FeatureField(model, BasePackage.Literals.NAMED_ELEMENT__NAME));
    form.field(new FeatureField(model, BasePackage.Literals.NAMED_ELEMENT__DESCRIPTION));
    return variables;
  }

  private static void addCorrelations(Form form, UncertaintyModel model) {
    CorrelationRows matrix = new CorrelationRows(model);
    form.slot(
        () -> model.getVariables().size() > 1 ? Optional.of(matrix) : Optional.empty(),
        (section, rows) -> {
          section.heading(
              "Correlations",
              "Type a coefficient in either half. A blank cell means no correlation.");
          section.table(rows);
        });
    form.slot(
        () -> Optional.of(matrix.strays()).filter(strays -> !strays.isEmpty()),
        (section, strays) -> {
          section.problems(problem -> strays.contains(problem.element()));
          String label = "Remove the correlations that the matrix cannot show";
          section
              .buttons()
              .add(
                  Icon.REMOVE,
                  label,
                  label,
                  () ->
                      form.context()
                          .edit("Remove correlations", changes -> strays.forEach(changes::remove)));
        });
  }
}
