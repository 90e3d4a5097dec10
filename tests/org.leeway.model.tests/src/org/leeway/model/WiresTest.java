package org.leeway.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.model.Samples.assertContains;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.leeway.model.validation.ModelValidator;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.model.workflow.WorkflowFactory;

class WiresTest {
  private static final WorkflowFactory FACTORY = WorkflowFactory.eINSTANCE;

  private final Study study = FACTORY.createStudy();

  private Step step(String name) {
    Step step = FACTORY.createStep();
    step.setName(name);
    step.setType("test");
    step.getInputs().add(port(FACTORY.createInputPort()));
    step.getOutputs().add(port(FACTORY.createOutputPort()));
    study.getSteps().add(step);
    return step;
  }

  private static <P extends Port> P port(P port) {
    port.setName("value");
    port.setType("number");
    return port;
  }

  private Wire wire(Step from, Step to) {
    Wire wire = FACTORY.createWire();
    wire.setSource(from.getOutputs().get(0));
    wire.setTarget(to.getInputs().get(0));
    study.getWires().add(wire);
    return wire;
  }

  private String problem(Step from, Step to) {
    return Wires.of(study).problem(from.getOutputs().get(0), to.getInputs().get(0)).orElse("");
  }

  @Test
  void aCycleIsRefusedAndSpelledOut() {
    Step a = step("A");
    Step b = step("B");
    Step c = step("C");
    wire(a, b);
    wire(b, c);
    assertEquals("", problem(a, c));
    assertContains(problem(c, a), "\"C\" -> \"A\" -> \"B\" -> \"C\".");
    assertContains(problem(a, a), "first: \"A\" -> \"A\".");

    study.setName("Loop");
    wire(c, step("Downstream"));
    assertEquals(List.of(), ModelValidator.validate(study));
    wire(c, a);
    assertEquals(3, ModelValidator.validate(study).size());
  }

  @Test
  void aWireCanBeTurnedRoundButNotDoubled() {
    Step a = step("A");
    Step b = step("B");
    Wire wire = wire(a, b);
    assertContains(problem(a, b), "wired already");
    assertTrue(
        Wires.of(study).problem(b.getOutputs().get(0), a.getInputs().get(0), wire).isEmpty());
  }

  @Test
  void typesMatchUnlessTheInputTakesAnything() {
    Step a = step("A");
    Step b = step("B");
    b.getInputs().get(0).setType("table");
    assertContains(problem(a, b), "gives \"number\"", "takes \"table\"");
    b.getInputs().get(0).setType(Wires.ANY_TYPE);
    assertEquals("", problem(a, b));
    study.getSteps().remove(a);
    assertContains(problem(a, b), "its own study");
  }
}
