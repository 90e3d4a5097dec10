package org.leeway.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.leeway.model.Ids;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;

/** A study of arithmetic steps that count how often they are computed. */
final class Bench {
  static final PortType<Double> NUMBER =
      PortType.of("test.number", "number", Double.class)
          .storedAs(value -> Data.builder().put("x", value).build(), data -> data.number("x"));
  static final Input<Double> IN = Input.of("in", NUMBER, "").optional().multiple();
  static final Output<Double> OUT = Output.of("out", NUMBER, "");
  static final SettingSpec<Double> ADDEND = SettingSpec.number("addend", "Addend", "");

  final Study study = WorkflowFactory.eINSTANCE.createStudy();
  private final List<StepType> types = new ArrayList<>();
  private final Map<String, Integer> runs = new ConcurrentHashMap<>();

  Bench() {
    study.setName("Test");
    try {
      // Never written: paths in settings need a study that has a place.
      ModelFiles.create(ModelFiles.newResourceSet(), Path.of("study.leeway"), study);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static StepResult number(double value) {
    return StepResult.builder("test")
        .data(Data.builder().put("value", value).build())
        .output(OUT, value)
        .build();
  }

  static StepDescription.Builder type(String name) {
    return StepDescription.builder("test." + name, name).outputs(OUT);
  }

  Parameter parameter(String name, String value) {
    Parameter parameter = WorkflowFactory.eINSTANCE.createParameter();
    parameter.setName(name);
    parameter.setValue(value);
    study.getParameters().add(parameter);
    return parameter;
  }

  /** Adds a step of a type of its own, fed at its first input by the sources. */
  Step step(StepDescription.Builder type, Function<StepContext, StepResult> body, Step... sources) {
    StepDescription description = type.build();
    types.add(
        new StepType() {
          @Override
          public StepDescription description() {
            return description;
          }

          @Override
          public StepResult run(StepContext context) {
            runs.merge(description.label(), 1, Integer::sum);
            return body.apply(context);
          }
        });
    Step step = StepElements.step(description, description.label());
    study.getSteps().add(step);
    for (Step source : sources) {
      study.getWires().add(StepElements.wire(source.getOutputs().get(0), step.getInputs().get(0)));
    }
    return step;
  }

  /** Adds a step that gives the sum of its sources and a formula. */
  Step sum(String name, String addend, Step... sources) {
    Step step =
        step(
            type(name).inputs(IN).settings(ADDEND),
            context -> number(context.inputs(IN).stream().reduce(context.get(ADDEND), Double::sum)),
            sources);
    step.getSettings().add(StepElements.setting("addend", addend));
    return step;
  }

  Plan plan(Map<String, String> overrides) {
    Ids.assignMissing(study);
    return Plan.of(study, StepCatalog.of(types.toArray(StepType[]::new)), overrides);
  }

  Plan plan() {
    return plan(Map.of());
  }

  String errors(Map<String, String> overrides) {
    return String.join(
        "\n",
        plan(overrides).problems().stream()
            .filter(Problem::isError)
            .map(Problem::toString)
            .toList());
  }

  /** The steps computed since the last call, with how often. */
  Map<String, Integer> takeRuns() {
    Map<String, Integer> taken = Map.copyOf(runs);
    runs.clear();
    return taken;
  }

  static StepResult result(RunResult run, String id) {
    return run.step(id).orElseThrow().result();
  }

  static double value(RunResult run, String id) {
    return result(run, id).data().number("value");
  }
}
