package org.leeway.model.internal.rules;

import static org.leeway.model.base.BasePackage.Literals.NAMED_ELEMENT__NAME;
import static org.leeway.model.workflow.WorkflowPackage.Literals.SETTING__VALUE;
import static org.leeway.model.workflow.WorkflowPackage.Literals.STUDY__LINKED_MODELS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.leeway.formula.Names;
import org.leeway.model.Links;
import org.leeway.model.Wires;
import org.leeway.model.base.Model;
import org.leeway.model.base.NamedElement;
import org.leeway.model.environment.Environment;
import org.leeway.model.internal.Trees;
import org.leeway.model.internal.Words;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;

/** The rules of a study: its names, wires and settings, and that its models fit together. */
final class WorkflowRules {
  private final Findings findings;

  WorkflowRules(Findings findings) {
    this.findings = findings;
  }

  /** Requires names that formulas can use, each once. */
  static void checkFormulaNames(List<? extends NamedElement> elements, Findings findings) {
    findings.uniqueNames(elements);
    for (NamedElement element : elements) {
      if (Values.isGiven(element, NAMED_ELEMENT__NAME)) {
        Names.problem(element.getName())
            .ifPresent(problem -> findings.error(element, NAMED_ELEMENT__NAME, problem));
      }
    }
  }

  void check(Study study) {
    List<Model> models = Links.models(study, Model.class);
    checkFormulaNames(study.getParameters(), findings);
    checkNameSpace(study, only(UncertaintyModel.class, models));
    findings.uniqueNames(study.getSteps());
    study.getSteps().forEach(this::checkStep);
    checkWires(study);
    checkNoNestedStudy(study);

    List<Turbine> turbines = only(Turbine.class, models);
    List<Environment> sites = only(Environment.class, models);
    // With several of each, only the steps know which turbine stands where.
    if (sites.size() == 1) {
      turbines.forEach(turbine -> new SitingRules(findings).check(turbine, sites.get(0)));
    }
  }

  private static <T> List<T> only(Class<T> kind, List<Model> models) {
    return models.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Two uncertainty models may share a name, as alternatives do; a parameter may not. */
  private void checkNameSpace(Study study, List<UncertaintyModel> models) {
    Map<String, Variable> variables = new HashMap<>();
    models.forEach(
        model -> model.getVariables().forEach(v -> variables.putIfAbsent(v.getName(), v)));
    for (Parameter parameter : study.getParameters()) {
      String name = parameter.getName();
      if (name != null && variables.containsKey(name)) {
        findings.error(
            parameter,
            NAMED_ELEMENT__NAME,
            Words.quote(name)
                + " is also a variable of "
                + Words.label(variables.get(name).eContainer())
                + ", so formulas could mean either. Rename one of the two.");
      }
    }
  }

  private void checkStep(Step step) {
    findings.uniqueNames(step.getInputs());
    findings.uniqueNames(step.getOutputs());
    for (EObject object : Trees.all(step)) {
      if (object instanceof Setting setting) {
        int kinds =
            (Values.isGiven(setting, SETTING__VALUE) ? 1 : 0)
                + (setting.getElement() != null ? 1 : 0)
                + (setting.getRows().isEmpty() ? 0 : 1);
        if (kinds > 1) {
          findings.add(
              Problem.error(
                  setting, "A setting holds a value, an element or rows. Keep only one."));
        }
      }
    }
  }

  private void checkWires(Study study) {
    Wires rules = Wires.of(study);
    for (Wire wire : study.getWires()) {
      if (LinkRules.isSound(wire, wire.getSource()) && LinkRules.isSound(wire, wire.getTarget())) {
        rules
            .problem(wire.getSource(), wire.getTarget(), wire)
            .ifPresent(problem -> findings.add(Problem.error(wire, problem)));
      }
    }
  }

  private void checkNoNestedStudy(Study study) {
    String message =
        "A study can use turbines, environments and uncertainty models, but not another study."
            + " Remove it.";
    for (Model model : study.getModels()) {
      if (model instanceof Study) {
        findings.add(Problem.error(model, message));
      }
    }
    if (study.getLinkedModels().stream().anyMatch(Study.class::isInstance)) {
      findings.error(study, STUDY__LINKED_MODELS, message);
    }
  }
}
