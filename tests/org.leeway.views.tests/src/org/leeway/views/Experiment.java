package org.leeway.views;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leeway.engine.Plan;
import org.leeway.engine.RunOptions;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepElements;
import org.leeway.engine.StepRecord;
import org.leeway.model.Ids;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.uncertainty.Argument;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.presentation.ResultViews;
import org.leeway.presentation.Section;
import org.leeway.step.PortType;
import org.leeway.step.StepResult;

/** A study that is put together in a test, from variables written as on the command line. */
final class Experiment {
  final Step variables;
  private final Study study = WorkflowFactory.eINSTANCE.createStudy();
  private final StepCatalog catalog = TieRod.service(StepCatalog.class);

  Experiment(String... declarations) {
    UncertaintyModel model = UncertaintyFactory.eINSTANCE.createUncertaintyModel();
    model.setName("Uncertainty");
    for (String declaration : declarations) {
      String[] words = declaration.split("[=(,)]");
      Variable variable = UncertaintyFactory.eINSTANCE.createVariable();
      variable.setName(words[0]);
      variable.setFamily(words[1]);
      for (int word = 2; word < words.length; word += 2) {
        Argument argument = UncertaintyFactory.eINSTANCE.createArgument();
        argument.setName(words[word]);
        argument.setValue(words[word + 1]);
        variable.getArguments().add(argument);
      }
      model.getVariables().add(variable);
    }
    study.setName("Experiment");
    study.getModels().add(model);
    variables = add("variables", List.of());
    variables.getSettings().add(StepElements.link("model", model));
  }

  /** Adds a step, wires each source to the input of its type, and sets names to texts in turn. */
  Step add(String type, List<Step> sources, String... settings) {
    Step step =
        StepElements.step(
            catalog.find("org.leeway." + type).orElseThrow().description(),
            type + " " + study.getSteps().size());
    step.getSettings().addAll(cells(settings));
    study.getSteps().add(step);
    for (Step source : sources) {
      var output = source.getOutputs().get(0);
      step.getInputs().stream()
          .filter(input -> List.of(output.getType(), PortType.ANY.id()).contains(input.getType()))
          .findFirst()
          .ifPresent(input -> study.getWires().add(StepElements.wire(output, input)));
    }
    return step;
  }

  /** Wires an output to an input, both by name. */
  void wire(Step source, String output, Step target, String input) {
    var from = source.getOutputs().stream().filter(port -> port.getName().equals(output));
    var to = target.getInputs().stream().filter(port -> port.getName().equals(input));
    study
        .getWires()
        .add(StepElements.wire(from.findFirst().orElseThrow(), to.findFirst().orElseThrow()));
  }

  /** Gives the study a folder, from which its paths start. */
  void placeIn(Path folder) {
    try {
      ModelFiles.create(ModelFiles.newResourceSet(), folder.resolve("study.leeway"), study);
    } catch (ModelFileException fault) {
      throw new AssertionError(fault);
    }
  }

  void parameter(String name, String value) {
    var parameter = WorkflowFactory.eINSTANCE.createParameter();
    parameter.setName(name);
    parameter.setValue(value);
    study.getParameters().add(parameter);
  }

  Step design(String... settings) {
    return add("design", List.of(variables), settings);
  }

  /** Adds a column y, with further cells. */
  Step evaluate(Step table, String formula, String... more) {
    List<Setting> row = cells("name", "y", "formula", formula);
    row.addAll(cells(more));
    Step step = add("evaluate", List.of(table));
    step.getSettings().add(StepElements.table("columns", List.of(row)));
    return step;
  }

  static List<Setting> cells(String... namesAndTexts) {
    return IntStream.range(0, namesAndTexts.length / 2)
        .mapToObj(
            pair -> StepElements.setting(namesAndTexts[2 * pair], namesAndTexts[2 * pair + 1]))
        .collect(Collectors.toList());
  }

  StepResult run(Step step) {
    return run(step, RunOptions.defaults()).result();
  }

  StepRecord run(Step step, RunOptions options) {
    return plan().run(options).step(step.getId()).orElseThrow();
  }

  String problems() {
    return plan().problems().toString();
  }

  static <S extends Section> List<S> sections(StepResult result, Class<S> kind) {
    return TieRod.service(ResultViews.class).sections(result).stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  private Plan plan() {
    Ids.assignMissing(study);
    return Plan.of(study, catalog);
  }
}
