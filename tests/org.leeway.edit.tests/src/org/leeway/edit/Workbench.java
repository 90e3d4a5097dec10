package org.leeway.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.leeway.engine.StepCatalog;
import org.leeway.model.Ids;
import org.leeway.model.base.Element;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;

/** An empty study in a plain editing domain, with a few step types to build it from. */
final class Workbench {
  static final PortType<Double> NUMBER = PortType.of("test.number", "a number", Double.class);
  static final PortType<String> WORDS = PortType.of("test.words", "words", String.class);

  static final StepDescription READ =
      type("Read")
          .settings(
              SettingSpec.element("model", "Model", "A model.", UncertaintyModel.class),
              SettingSpec.file("file", "File", "A file.").optional())
          .outputs(Output.of("out", NUMBER, "A number."))
          .build();
  static final StepDescription SCALE =
      type("Scale")
          .inputs(Input.of("in", NUMBER, "A number."))
          .outputs(Output.of("out", NUMBER, "A number."))
          .build();
  static final StepDescription SUM =
      type("Sum")
          .settings(
              SettingSpec.text("title", "Title", "A title.").optional(),
              SettingSpec.table(
                  "weights", "Weights", "Weights.", SettingSpec.source("step", "Step", "A step.")))
          .inputs(Input.of("in", NUMBER, "Numbers.").multiple())
          .outputs(Output.of("out", NUMBER, "A number."))
          .build();
  static final StepDescription PRINT =
      type("Print").inputs(Input.of("in", WORDS, "Words.")).build();
  static final StepDescription SHOW =
      type("Show").inputs(Input.of("in", PortType.ANY, "Anything.")).build();

  final Study study = WorkflowFactory.eINSTANCE.createStudy();
  final EditingDomain domain;
  final WorkflowEdits edits;

  private record Described(StepDescription description) implements StepType {
    @Override
    public StepResult run(StepContext context) {
      throw new AssertionError("Editing runs no step.");
    }
  }

  Workbench(Path file) throws IOException {
    ResourceSet set = ModelFiles.newResourceSet();
    study.setName("Study");
    ModelFiles.create(set, file, study);
    domain =
        new AdapterFactoryEditingDomain(new ComposedAdapterFactory(), new BasicCommandStack(), set);
    edits = WorkflowEdits.of(domain, study, catalog(READ, SCALE, SUM, PRINT, SHOW));
  }

  static StepDescription.Builder type(String label) {
    return StepDescription.builder("test." + Ids.slug(label), label).help("A step for tests.");
  }

  static StepCatalog catalog(StepDescription... types) {
    return StepCatalog.of(List.of(types).stream().map(Described::new).toArray(StepType[]::new));
  }

  /** Executes an edit, and checks that undo and redo each give back the same file. */
  List<Element> make(Edit edit) {
    assertEquals(Optional.empty(), edit.refusal());
    assertTrue(edit.command().canExecute());
    String before = text();
    domain.getCommandStack().execute(edit.command());
    String after = text();
    domain.getCommandStack().undo();
    assertEquals(before, text(), "after undo");
    domain.getCommandStack().redo();
    assertEquals(after, text(), "after redo");
    return edit.created();
  }

  Step add(StepDescription type) {
    return (Step) make(edits.addStep(type)).get(0);
  }

  Edit connecting(Step from, Step to) {
    return edits.connect(from.getOutputs().get(0), to.getInputs().get(0));
  }

  Wire wire(Step from, Step to) {
    return (Wire) make(connecting(from, to)).get(0);
  }

  UncertaintyModel addModel() {
    UncertaintyModel model = UncertaintyFactory.eINSTANCE.createUncertaintyModel();
    model.setName("Model " + study.getModels().size());
    study.getModels().add(model);
    Ids.assignMissing(study);
    return model;
  }

  List<String> names() {
    return study.getSteps().stream().map(Step::getName).toList();
  }

  String text() {
    try {
      return new String(ModelFiles.toBytes(study.eResource()), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
