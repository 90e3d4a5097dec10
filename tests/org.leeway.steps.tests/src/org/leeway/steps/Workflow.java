package org.leeway.steps;

import java.util.ArrayList;
import java.util.List;
import org.leeway.engine.Plan;
import org.leeway.engine.RunOptions;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepElements;
import org.leeway.model.Ids;
import org.leeway.model.uncertainty.Argument;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.step.StepResult;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** A study of installed steps over one variable, X, whose chance to exceed x is exp(-x). */
final class Workflow {
  private final Study study = WorkflowFactory.eINSTANCE.createStudy();
  private final StepCatalog catalog;
  private final Step variables;

  Workflow() {
    BundleContext context = FrameworkUtil.getBundle(Workflow.class).getBundleContext();
    catalog = context.getService(context.getServiceReference(StepCatalog.class));
    Argument mean = UncertaintyFactory.eINSTANCE.createArgument();
    mean.setName("mean");
    mean.setValue("1");
    Variable x = UncertaintyFactory.eINSTANCE.createVariable();
    x.setName("X");
    x.setFamily("exponential");
    x.getArguments().add(mean);
    UncertaintyModel model = UncertaintyFactory.eINSTANCE.createUncertaintyModel();
    model.setName("Uncertainty");
    model.getVariables().add(x);
    study.setName("Test");
    study.getModels().add(model);
    variables = add("variables", List.of());
    variables.getSettings().add(StepElements.link("model", model));
  }

  void parameter(String name, String value) {
    Parameter parameter = WorkflowFactory.eINSTANCE.createParameter();
    parameter.setName(name);
    parameter.setValue(value);
    study.getParameters().add(parameter);
  }

  /** Adds a step, with its settings as names and texts in turn. */
  Step add(String type, List<Step> sources, String... settings) {
    Step step =
        StepElements.step(
            catalog.find("org.leeway." + type).orElseThrow().description(),
            type + " " + study.getSteps().size());
    step.getSettings().addAll(cells(settings));
    study.getSteps().add(step);
    for (Step source : sources) {
      study.getWires().add(StepElements.wire(source.getOutputs().get(0), step.getInputs().get(0)));
    }
    return step;
  }

  /** Another step that gives the same model's variables. */
  Step secondVariables() {
    Step second = add("variables", List.of());
    second.getSettings().add(StepElements.link("model", study.getModels().get(0)));
    return second;
  }

  Step limitState(String formula, String period) {
    return add("limit-state", List.of(variables), "formula", formula, "period", period);
  }

  /** FORM, which is exact here, on an event of the given probability. */
  Step exactly(String pf, String period) {
    return add("form", List.of(limitState("-ln(" + pf + ") - X", period)), "tolerance", "1e-9");
  }

  static List<Setting> cells(String... namesAndTexts) {
    List<Setting> cells = new ArrayList<>();
    for (int index = 0; index < namesAndTexts.length; index += 2) {
      cells.add(StepElements.setting(namesAndTexts[index], namesAndTexts[index + 1]));
    }
    return cells;
  }

  StepResult run(Step step) {
    return plan().run(RunOptions.defaults()).step(step.getId()).orElseThrow().result();
  }

  String problems() {
    return plan().problems().toString();
  }

  private Plan plan() {
    Ids.assignMissing(study);
    return Plan.of(study, catalog);
  }
}
