package org.leeway.edit.internal;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.leeway.engine.StepElements;
import org.leeway.model.Links;
import org.leeway.model.base.Element;
import org.leeway.model.base.Model;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.step.SettingKind;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepDescription;

/** Sets the links of a step where the study leaves no choice. */
public final class DefaultLinks {
  private DefaultLinks() {}

  /** Points each required link that the step lacks at the study's only fitting element. */
  public static void fill(Step step, StepDescription type, Study study) {
    for (SettingSpec<?> spec : type.settings()) {
      if (spec.kind() == SettingKind.ELEMENT
          && spec.isRequired()
          && step.getSettings().stream().noneMatch(given -> spec.name().equals(given.getName()))) {
        only(study, spec.elementType())
            .ifPresent(element -> step.getSettings().add(StepElements.link(spec.name(), element)));
      }
    }
  }

  private static Optional<Element> only(Study study, Class<? extends EObject> kind) {
    Set<EObject> fitting = new LinkedHashSet<>();
    for (Model model : Links.models(study, Model.class)) {
      fitting.add(model);
      model.eAllContents().forEachRemaining(fitting::add);
    }
    fitting.removeIf(object -> !kind.isInstance(object));
    return fitting.size() == 1 && fitting.iterator().next() instanceof Element element
        ? Optional.of(element)
        : Optional.empty();
  }
}
