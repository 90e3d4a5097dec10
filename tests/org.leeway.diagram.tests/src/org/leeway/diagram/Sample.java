package org.leeway.diagram;

import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.layout.Place;
import org.leeway.diagram.internal.scene.Diagram;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepElements;
import org.leeway.model.Ids;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;

/** A study of steps that each have one input and one output, and its layout. */
final class Sample implements StepType {
  static final String HEADLINE = "Pf = 6.304e-4, beta = 3.225";

  private static final PortType<Double> NUMBER = PortType.of("test.number", "number", Double.class);
  private static final Output<Double> OUT = Output.of("out", NUMBER, "A number.");
  private static final StepDescription TYPE =
      StepDescription.builder("test.solver", "Solver")
          .help("A step for tests.")
          .inputs(Input.of("in", NUMBER, "Numbers.").multiple().optional())
          .outputs(OUT)
          .build();

  final Study study = WorkflowFactory.eINSTANCE.createStudy();
  final StepCatalog catalog = StepCatalog.of(this);
  Layout layout = Layout.EMPTY;

  Sample() {
    study.setName("Study");
  }

  @Override
  public StepDescription description() {
    return TYPE;
  }

  @Override
  public StepResult run(StepContext context) {
    return StepResult.builder("test").headline(HEADLINE).output(OUT, 1.0).build();
  }

  Step step(String name) {
    Step step = StepElements.step(TYPE, name);
    study.getSteps().add(step);
    Ids.assignMissing(study);
    return step;
  }

  Step step(String name, int x, int y) {
    Step step = step(name);
    layout = layout.with(step, Place.at(x, y));
    return step;
  }

  Wire wire(Step from, Step to) {
    Wire wire = StepElements.wire(from.getOutputs().get(0), to.getInputs().get(0));
    study.getWires().add(wire);
    Ids.assignMissing(study);
    return wire;
  }

  Note note(String text) {
    Note note = WorkflowFactory.eINSTANCE.createNote();
    note.setText(text);
    study.getNotes().add(note);
    Ids.assignMissing(study);
    return note;
  }

  Diagram diagram() {
    return Diagram.of(study, catalog, layout);
  }
}
