package org.leeway.steps.sensitivity.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.leeway.ports.Ports;
import org.leeway.probability.JointDistribution;
import org.leeway.sensitivity.Response;
import org.leeway.sensitivity.Uncertain;
import org.leeway.sensitivity.UndefinedResponseException;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;

/** A step that analyses a formula or a limit state, and has no answer if that is ever NaN. */
abstract class SensitivityStep implements StepType {
  private static final Output<Data> RESULT =
      Output.of(
          "result",
          PortType.of("org.leeway.sensitivity", "sensitivity result", Data.class)
              .storedAs(data -> data, data -> data),
          "The result's data, for a sweep or a plug-in.");

  private final StepDescription description;

  SensitivityStep(String id, String label, String help, SettingSpec<?>... settings) {
    description =
        StepDescription.builder(id, label)
            .category("Sensitivity")
            .help(help)
            .inputs(Subject.VARIABLES, Subject.PROBLEM, Ports.FUNCTIONS_INPUT)
            .settings(Subject.FORMULA)
            .settings(settings)
            .outputs(RESULT)
            .build();
  }

  abstract StepResult.Builder analyse(Subject subject, StepContext context);

  @Override
  public StepDescription description() {
    return description;
  }

  @Override
  public void check(StepSetup setup) {
    Subject.check(setup);
  }

  @Override
  public StepResult run(StepContext context) {
    Subject subject = Subject.read(context);
    try {
      StepResult result = analyse(subject, context).build();
      return result.type().isEmpty()
          ? result
          : result.toBuilder().output(RESULT, result.data()).build();
    } catch (UndefinedResponseException undefined) {
      return StepResult.none(Status.NOT_A_NUMBER, explain(subject.response(), undefined.point()));
    }
  }

  /** Adds an estimate under a key, and its interval under that key's _lower and _upper. */
  static Data.Builder put(Data.Builder data, String key, Uncertain estimate) {
    return data.put(key, estimate.value())
        .put(key + "_lower", estimate.lower())
        .put(key + "_upper", estimate.upper());
  }

  /** The row with the largest number under a key, or the first if none has a number. */
  static Data largest(List<Data> rows, String key) {
    return rows.stream()
        .filter(row -> !Double.isNaN(row.number(key)))
        .max(Comparator.comparingDouble(row -> row.number(key)))
        .orElse(rows.get(0));
  }

  private static String explain(Response response, double[] point) {
    JointDistribution joint = response.distribution();
    String where =
        response.factors().stream()
            .flatMap(List::stream)
            .map(
                name ->
                    name
                        + " = "
                        + NumberText.of(point[joint.indexOf(name)], joint.variable(name).unit()))
            .collect(Collectors.joining(", "));
    return ("The response is no finite number at " + where + ". ")
        + joint
            .explain(point)
            .map(Throwable::getMessage)
            .orElse(
                "Look for a division by 0, or a root or logarithm of a negative value; guard it"
                    + " with if(), or bound the variable.");
  }
}
