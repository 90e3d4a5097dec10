package org.leeway.ui.forms.internal.steps;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Row;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.model.workflow.WorkflowPackage;
import org.leeway.step.SettingSpec;
import org.leeway.ui.forms.internal.fields.Changes;

/** A step or a row of a table setting: something that holds settings by name. */
record Holder(EObject owner, List<SettingSpec<?>> specs) {
  List<Setting> settings() {
    return owner instanceof Step step ? step.getSettings() : ((Row) owner).getCells();
  }

  Optional<Setting> find(String name) {
    return settings().stream().filter(setting -> name.equals(setting.getName())).findFirst();
  }

  /** The setting, which is added if need be: in the described order, so that files merge well. */
  Setting require(Changes changes, String name) {
    Optional<Setting> found = find(name);
    if (found.isPresent()) {
      return found.get();
    }
    List<String> order = specs.stream().map(SettingSpec::name).toList();
    int index = 0;
    while (index < settings().size()
        && order.indexOf(Objects.toString(settings().get(index).getName(), ""))
            < order.indexOf(name)) {
      index++;
    }
    Setting setting = WorkflowFactory.eINSTANCE.createSetting();
    setting.setName(name);
    EReference list =
        owner instanceof Step
            ? WorkflowPackage.Literals.STEP__SETTINGS
            : WorkflowPackage.Literals.ROW__CELLS;
    changes.add(owner, list, setting, index);
    return setting;
  }

  /** Whether a problem lies in a setting, be it given or not. */
  boolean owns(String name, Problem problem) {
    return problem.element() == owner
        ? problem.setting().filter(name::equals).isPresent()
        : find(name).filter(problem.element()::equals).isPresent();
  }

  /** The stored settings that the step's type does not describe, or that are given twice. */
  List<Setting> undescribed() {
    return settings().stream()
        .filter(
            setting ->
                specs.stream()
                    .noneMatch(spec -> find(spec.name()).filter(setting::equals).isPresent()))
        .toList();
  }
}
