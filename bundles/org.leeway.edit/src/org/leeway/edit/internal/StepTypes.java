package org.leeway.edit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.engine.StepCatalog;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.OutputPort;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.SettingKind;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepDescription;
import org.leeway.step.StepType;

/** What the installed types say about a study's steps. Nothing is known of a missing type. */
public final class StepTypes {
  private final StepCatalog catalog;

  /** Looks types up in a catalog. */
  public StepTypes(StepCatalog catalog) {
    this.catalog = catalog;
  }

  Optional<StepDescription> of(@Nullable Step step) {
    return step == null
        ? Optional.empty()
        : catalog.find(Texts.orEmpty(step.getType())).map(StepType::description);
  }

  Optional<Input<?>> of(InputPort port) {
    return of(port.getStep()).flatMap(type -> type.input(Texts.orEmpty(port.getName())));
  }

  Optional<Output<?>> of(OutputPort port) {
    return of(port.getStep()).flatMap(type -> type.output(Texts.orEmpty(port.getName())));
  }

  /** The settings of a kind that a step was given, with the cells of its tables. */
  List<Setting> settings(Step step, SettingKind kind) {
    List<Setting> found = new ArrayList<>();
    of(step).ifPresent(type -> collect(step.getSettings(), type.settings(), kind, found));
    return found;
  }

  private static void collect(
      List<Setting> given, List<SettingSpec<?>> specs, SettingKind kind, List<Setting> found) {
    for (Setting setting : given) {
      for (SettingSpec<?> spec : specs) {
        if (spec.name().equals(setting.getName())) {
          if (spec.kind() == kind) {
            found.add(setting);
          }
          setting.getRows().forEach(row -> collect(row.getCells(), spec.columns(), kind, found));
        }
      }
    }
  }
}
