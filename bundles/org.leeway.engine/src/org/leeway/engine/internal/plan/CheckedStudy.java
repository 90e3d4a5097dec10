package org.leeway.engine.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.leeway.engine.StepCatalog;
import org.leeway.model.validation.ModelValidator;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Study;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;

/**
 * A study after every check that needs no computing.
 *
 * @param nodes the steps of installed types, each after those that feed it
 */
public record CheckedStudy(
    Study study, Parameters parameters, List<Node> nodes, List<Problem> problems) {

  private static final int MOST_STEPS = 2000;
  private static final int MOST_PARAMETERS = 10_000;

  /** Checks the models, then the parameters, the graph and each step. */
  public static CheckedStudy of(Study study, StepCatalog catalog, Map<String, String> given) {
    if (study.getSteps().size() > MOST_STEPS || study.getParameters().size() > MOST_PARAMETERS) {
      String refusal =
          ("A study may have "
                  + MOST_STEPS
                  + " steps and "
                  + MOST_PARAMETERS
                  + " parameters, but this has ")
              + (study.getSteps().size()
                  + " and "
                  + study.getParameters().size()
                  + ". Repeat steps with a sweep, or split the study.");
      return new CheckedStudy(
          study, Parameters.NONE, List.of(), List.of(Problem.error(study, refusal)));
    }
    Findings findings = new Findings(ModelValidator.validate(study));
    Overrides overrides = new Overrides(study, catalog, given, findings);
    Optional<Parameters> parameters = ParameterReader.read(study, overrides.parameters(), findings);
    List<Node> nodes = GraphReader.read(study, catalog, overrides, findings);
    if (parameters.isPresent()) {
      Map<Node, StepResult> instant = new HashMap<>();
      nodes.forEach(node -> check(node, parameters.get(), instant, findings));
    }
    return new CheckedStudy(study, parameters.orElse(Parameters.NONE), nodes, findings.all());
  }

  private static void check(
      Node node, Parameters parameters, Map<Node, StepResult> instant, Findings findings) {
    Setup setup =
        new Setup(node, parameters, source -> Optional.ofNullable(instant.get(source)), findings);
    if (findings.hasErrorIn(node.step()) || findings.hasErrorAt(node.sources()::reaches)) {
      return;
    }
    if (node.description().inputs().stream()
        .anyMatch(port -> port.isRequired() && node.feeds(port).isEmpty())) {
      return;
    }
    try {
      node.type().check(setup);
      if (node.description().isInstant() && setup.emptyFeed().isEmpty()) {
        instant.put(node, node.type().run(setup));
      }
    } catch (StepException refusal) {
      findings.error(node, refusal);
    } catch (Throwable thrown) {
      // The run checks the step again, and then it fails.
      findings.warning(node, thrown);
    }
  }
}
