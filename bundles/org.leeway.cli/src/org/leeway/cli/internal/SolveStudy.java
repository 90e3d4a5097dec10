package org.leeway.cli.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepElements;
import org.leeway.model.Ids;
import org.leeway.model.uncertainty.Argument;
import org.leeway.model.uncertainty.Correlation;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.ProbabilityException;
import org.leeway.step.StepDescription;

/** The study that the options of {@code leeway solve} describe, and the way back to the options. */
final class SolveStudy {
  private final Study study = WorkflowFactory.eINSTANCE.createStudy();
  private final UncertaintyModel model = UncertaintyFactory.eINSTANCE.createUncertaintyModel();
  private final Map<EObject, String> options = new HashMap<>();
  private final List<List<Setting>> terms = new ArrayList<>();
  private final Step limitState;
  private final Step solver;

  SolveStudy(StepCatalog catalog, StepDescription method) {
    study.setName("Reliability problem");
    model.setName("Uncertainty");
    study.getModels().add(model);
    Step variables =
        append(study, catalog.find("org.leeway.variables").orElseThrow().description());
    variables.getSettings().add(StepElements.link("model", model));
    limitState = append(study, catalog.find("org.leeway.limit-state").orElseThrow().description());
    solver = append(study, method);
  }

  /** Adds a step, fed by the one before it. */
  static Step append(Study study, StepDescription type) {
    Step step = StepElements.step(type, type.label());
    List<Step> steps = study.getSteps();
    if (!steps.isEmpty()) {
      Step last = steps.get(steps.size() - 1);
      study.getWires().add(StepElements.wire(last.getOutputs().get(0), step.getInputs().get(0)));
    }
    steps.add(step);
    return step;
  }

  void addParameter(String text) {
    Assignment given = Assignment.parse("--param", text, "t=27 mm");
    Parameter parameter = WorkflowFactory.eINSTANCE.createParameter();
    parameter.setName(given.name());
    parameter.setValue(given.value());
    study.getParameters().add(from("--param " + given.name(), parameter));
  }

  void addVariable(String text) {
    String example = "R=lognormal(mean=355,cov=0.05)";
    Assignment given = Assignment.parse("--var", text, example);
    if (given.name().contains("(")) {
      throw BadInput.of("--var '" + text + "'", "Name the variable, like --var '" + example + "'.");
    }
    String option = "--var " + given.name();
    DistributionSpec spec;
    try {
      spec = DistributionSpec.parse(given.value());
    } catch (ProbabilityException fault) {
      throw new BadInput(
          List.of(BadInput.Entry.ofOption(true, option, fault.column(), fault.reason())));
    }
    Variable variable = UncertaintyFactory.eINSTANCE.createVariable();
    variable.setName(given.name());
    variable.setFamily(spec.family());
    spec.arguments()
        .forEach(
            (name, value) -> {
              Argument argument = UncertaintyFactory.eINSTANCE.createArgument();
              argument.setName(name);
              argument.setValue(value);
              variable.getArguments().add(from(option + ", " + name + "=" + value, argument));
            });
    model.getVariables().add(from(option, variable));
  }

  void addCorrelation(String text) {
    Assignment given = Assignment.parse("--correlation", text, "R,S=0.3");
    String option = "--correlation " + given.name();
    String[] pair = given.name().split(",", -1);
    if (pair.length != 2) {
      throw BadInput.of(option, "Name two variables, like --correlation 'R,S=0.3'.");
    }
    Correlation correlation = UncertaintyFactory.eINSTANCE.createCorrelation();
    correlation.setFirst(variable(pair[0].strip(), option));
    correlation.setSecond(variable(pair[1].strip(), option));
    correlation.setCoefficient(given.value());
    model.getCorrelations().add(from(option, correlation));
  }

  void addTerm(String text) {
    Assignment given = Assignment.parse("--term", text, "M=F*h");
    String option = "--term " + given.name();
    terms.add(
        List.of(
            from(option, StepElements.setting("name", given.name())),
            from(option, StepElements.setting("formula", given.value()))));
  }

  void setOnLimitState(String option, String setting, String text) {
    limitState.getSettings().add(from(option, StepElements.setting(setting, text)));
  }

  void setOnSolver(String option, String setting, String text) {
    solver.getSettings().add(from(option, StepElements.setting(setting, text)));
  }

  /** The finished study, whose last step is the solver. The same options give the same ids. */
  Study finish() {
    if (!terms.isEmpty()) {
      limitState.getSettings().add(StepElements.table("terms", terms));
    }
    Ids.assignMissing(study);
    return study;
  }

  /** A problem of the study, in terms of the option that caused it. */
  BadInput.Entry explain(Problem problem) {
    OptionalInt column = problem.column();
    BadInput.Entry entry =
        BadInput.Entry.ofOption(
            problem.isError(),
            options.getOrDefault(problem.element(), ""),
            column,
            problem.message());
    if (column.isPresent() && problem.element() instanceof Setting setting) {
      return new BadInput.Entry(
          entry.text() + pointer(setting.getValue(), column.getAsInt()), entry.data());
    }
    return entry;
  }

  private static String pointer(String text, int column) {
    int from = Math.min(text.length(), Math.max(0, column - 60));
    String shown = text.substring(from, Math.min(text.length(), from + 100)).replaceAll("\\s", " ");
    return "\n  " + shown + "\n  " + " ".repeat(column - 1 - from) + "^";
  }

  private Variable variable(String name, String option) {
    return model.getVariables().stream()
        .filter(variable -> name.equals(variable.getName()))
        .findFirst()
        .orElseThrow(
            () -> BadInput.of(option, "There is no variable " + name + ". Add it with --var."));
  }

  private <T extends EObject> T from(String option, T element) {
    options.put(element, option);
    return element;
  }
}
