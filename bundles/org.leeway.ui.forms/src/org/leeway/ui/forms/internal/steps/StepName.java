package org.leeway.ui.forms.internal.steps;

import java.util.Optional;
import org.leeway.edit.Edit;
import org.leeway.edit.WorkflowEdits;
import org.leeway.edit.names.NameSpace;
import org.leeway.model.base.BasePackage;
import org.leeway.model.workflow.Step;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.FeatureField;
import org.leeway.ui.forms.internal.fields.Refusal;
import org.leeway.ui.forms.internal.widgets.FormContext;

/** The name of a step. The settings of other steps that name it follow a change. */
final class StepName extends FeatureField {
  private final Step step;
  private final FormContext context;

  StepName(Step step, FormContext context) {
    super(step, BasePackage.Literals.NAMED_ELEMENT__NAME);
    this.step = step;
    this.context = context;
  }

  @Override
  public String help() {
    return "";
  }

  @Override
  public Optional<Fault> check(String text) {
    return renaming(text.strip()).flatMap(Edit::refusal).map(Fault::error);
  }

  @Override
  public void write(Changes changes, String text) {
    Optional<Fault> fault = check(text);
    if (fault.isPresent()) {
      throw new Refusal(fault.get().message());
    }
    renaming(text).ifPresent(edit -> changes.run(edit.command()));
  }

  private Optional<Edit> renaming(String name) {
    return NameSpace.study(step)
        .filter(study -> !name.equals(text()))
        .map(
            study ->
                WorkflowEdits.of(context.domain(), study, context.catalog()).rename(step, name));
  }
}
