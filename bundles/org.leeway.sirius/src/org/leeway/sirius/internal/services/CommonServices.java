package org.leeway.sirius.internal.services;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.leeway.edit.names.NameSpace;
import org.leeway.engine.Plan;
import org.leeway.model.base.BasePackage;
import org.leeway.model.base.Element;
import org.leeway.model.base.Model;
import org.leeway.model.base.NamedElement;
import org.leeway.model.environment.LoadCase;
import org.leeway.model.turbine.Foundation;
import org.leeway.model.turbine.MooringLine;
import org.leeway.model.turbine.Nacelle;
import org.leeway.model.turbine.Rotor;
import org.leeway.model.turbine.Tower;
import org.leeway.model.uncertainty.Correlation;
import org.leeway.model.uncertainty.PropertyTarget;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.sirius.internal.session.Workbench;
import org.leeway.ui.editing.ModelSession;

/** The services that all three diagrams share, those of the validation rules among them. */
public final class CommonServices {
  /** The kinds of element that some diagram draws. They answer for what they hold. */
  private static final List<Class<?>> DRAWN =
      List.of(
          Model.class,
          Step.class,
          Wire.class,
          Note.class,
          Variable.class,
          Correlation.class,
          PropertyTarget.class,
          Rotor.class,
          Nacelle.class,
          Tower.class,
          Foundation.class,
          MooringLine.class,
          LoadCase.class);

  private final Surroundings surroundings;
  private final ModelEdits changes;

  /** Called by Sirius. */
  public CommonServices() {
    this(new Workbench());
  }

  CommonServices(Surroundings surroundings) {
    this.surroundings = surroundings;
    changes = new ModelEdits(surroundings);
  }

  /** Renames something that no formula can name. */
  public void renameElement(NamedElement element, String name) {
    changes.setText(element, BasePackage.Literals.NAMED_ELEMENT__NAME, name);
  }

  /** Whether an element can be deleted at all, which the root of a library file cannot. */
  public boolean canDelete(Element element) {
    return element.eContainer() != null;
  }

  /** Deletes a model, a variable, a correlation, an uncertain property or a part. */
  public void deleteElement(Element element) {
    changes.remove(element);
  }

  /** Opens the form of an element. */
  public void openForm(Element element) {
    surroundings.showForm(element);
  }

  /** Stands in for Sirius's own pasting, which would keep none of the rules for ids and names. */
  public void refusePaste(Element element) {
    surroundings.refuse("These diagrams cannot paste. Copy and paste in Leeway's own editor.");
  }

  /** Whether nothing in an element stops a run. */
  public boolean hasNoErrors(Element element) {
    return errorText(element).isEmpty();
  }

  /** Whether nothing in an element needs a look. */
  public boolean hasNoWarnings(Element element) {
    return warningText(element).isEmpty();
  }

  /** An element's errors, a line each, as {@code leeway validate} words them. */
  public String errorText(Element element) {
    return text(element, Problem.Severity.ERROR);
  }

  /** An element's warnings, a line each. */
  public String warningText(Element element) {
    return text(element, Problem.Severity.WARNING);
  }

  private String text(Element element, Problem.Severity severity) {
    return problems(element).stream()
        .filter(problem -> problem.severity() == severity && isOf(element, problem))
        .map(problem -> problem.place() + ": " + problem.message())
        .collect(Collectors.joining("\n"));
  }

  private List<Problem> problems(Element element) {
    return surroundings
        .session(element)
        .filter(ModelSession::isChecked)
        .map(ModelSession::problems)
        .or(() -> NameSpace.study(element).map(this::check))
        .orElse(List.of());
  }

  private List<Problem> check(Study study) {
    return Plan.of(study, surroundings.catalog()).problems();
  }

  private static boolean isOf(Element element, Problem problem) {
    for (EObject each = problem.element(); each != null; each = each.eContainer()) {
      if (isDrawn(each)) {
        return each == element;
      }
    }
    return false;
  }

  private static boolean isDrawn(EObject object) {
    return DRAWN.stream().anyMatch(kind -> kind.isInstance(object));
  }
}
