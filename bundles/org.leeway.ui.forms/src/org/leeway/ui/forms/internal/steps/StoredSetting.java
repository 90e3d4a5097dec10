package org.leeway.ui.forms.internal.steps;

import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Setting;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.fields.Refusal;

/** A setting that no description explains. It is shown as it is stored, and left alone. */
record StoredSetting(Setting setting) implements Field {
  @Override
  public String label() {
    return Objects.toString(setting.getName(), "");
  }

  @Override
  public String help() {
    return "";
  }

  @Override
  public Style style() {
    return Style.READ_ONLY;
  }

  @Override
  public String text() {
    return text(setting);
  }

  @Override
  public void write(Changes changes, String text) {
    throw new Refusal("Install the step's plug-in to change this.");
  }

  @Override
  public boolean owns(Problem problem) {
    return EcoreUtil.isAncestor(setting, problem.element());
  }

  private static String text(Setting setting) {
    if (setting.getElement() != null) {
      return Labels.of(setting.getElement());
    }
    return Objects.toString(setting.getValue(), "")
        + setting.getRows().stream()
            .map(
                row ->
                    row.getCells().stream()
                        .map(cell -> cell.getName() + ": " + text(cell))
                        .collect(Collectors.joining(", ")))
            .collect(Collectors.joining("\n"));
  }
}
