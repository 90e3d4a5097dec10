package org.leeway.ui.models.internal.study;

import org.leeway.engine.StepCatalog;
import org.leeway.model.base.BasePackage;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowPackage;
import org.leeway.step.NumberText;
import org.leeway.ui.forms.internal.fields.ComputedField;
import org.leeway.ui.forms.internal.fields.NameField;
import org.leeway.ui.forms.internal.tables.ListRows;

/** A study's parameters with their computed values. */
final class ParameterRows extends ListRows {
  ParameterRows(Study study, StepCatalog catalog) {
    super(study, WorkflowPackage.Literals.STUDY__PARAMETERS, WorkflowPackage.Literals.PARAMETER);
    addColumn(12, row -> new NameField(row, catalog));
    addColumn(18, WorkflowPackage.Literals.PARAMETER__VALUE);
    addColumn(
        14,
        row ->
            new ComputedField(
                "Computed value", "The value that steps get.", value((Parameter) row)));
    addColumn(24, BasePackage.Literals.NAMED_ELEMENT__DESCRIPTION);
  }

  private static String value(Parameter parameter) {
    return ParameterValues.of(parameter)
        .map(value -> NumberText.of(value.si(), value.unit()))
        .orElse("");
  }
}
