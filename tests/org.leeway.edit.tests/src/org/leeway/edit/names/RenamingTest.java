package org.leeway.edit.names;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepElements;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.uncertainty.Argument;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Row;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;

class RenamingTest {
  private static final StepDescription TYPE =
      StepDescription.builder("test.step", "Step")
          .settings(
              SettingSpec.element("model", "Model", "", UncertaintyModel.class).optional(),
              SettingSpec.formula("formula", "Formula", ""),
              SettingSpec.text("remark", "Remark", ""),
              SettingSpec.parameter("swept", "Swept", ""),
              SettingSpec.numbers("values", "Values", ""),
              SettingSpec.assignments("fixed", "Fixed", ""),
              SettingSpec.table(
                  "terms",
                  "Terms",
                  "",
                  SettingSpec.text("name", "Name", ""),
                  SettingSpec.formula("formula", "Formula", "")))
          .build();
  private static final StepCatalog CATALOG =
      StepCatalog.of(
          new StepType() {
            @Override
            public StepDescription description() {
              return TYPE;
            }

            @Override
            public StepResult run(StepContext context) {
              throw new AssertionError("Renaming runs no step");
            }
          });

  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(
          new ReflectiveItemProviderAdapterFactory(),
          new BasicCommandStack(),
          ModelFiles.newResourceSet());
  private final Study study = WorkflowFactory.eINSTANCE.createStudy();
  private final UncertaintyModel library = UncertaintyFactory.eINSTANCE.createUncertaintyModel();
  private final Parameter factor = WorkflowFactory.eINSTANCE.createParameter();
  private Variable load;
  private Variable period;
  private Step step;

  @BeforeEach
  void makeStudy(@TempDir Path folder) throws IOException {
    library.setName("Loads");
    load = variable(library, "S", "c * 2");
    period = variable(library, "T", "S + c");
    factor.setName("c");
    factor.setValue("0.5");
    study.getParameters().add(factor);
    study.getLinkedModels().add(library);
    step = step("g", library, "margin -  c*S + Sc");
    step.getSettings().add(StepElements.setting("remark", "c and S"));
    step.getSettings().add(StepElements.setting("swept", "c"));
    step.getSettings().add(StepElements.setting("values", "0 to c step c/4, 2"));
    step.getSettings().add(StepElements.setting("fixed", "c = 2*c"));
    step.getSettings()
        .add(
            StepElements.table(
                "terms",
                List.of(
                    List.of(
                        StepElements.setting("name", "margin"),
                        StepElements.setting("formula", "T - S")))));
    ModelFiles.create(domain.getResourceSet(), folder.resolve("loads.leeway"), library);
    ModelFiles.create(domain.getResourceSet(), folder.resolve("study.leeway"), study);
  }

  @Test
  void aParameterIsFollowedIntoEveryKindOfSettingAndLinkedFilesInOneUndo() throws IOException {
    byte[] studyBefore = ModelFiles.toBytes(study.eResource());
    byte[] libraryBefore = ModelFiles.toBytes(library.eResource());

    rename(factor, "ratio");

    assertEquals("margin -  ratio*S + Sc", text(step, "formula"));
    assertEquals("ratio", text(step, "swept"));
    assertEquals("0 to ratio step ratio/4, 2", text(step, "values"));
    assertEquals("ratio = 2*ratio", text(step, "fixed"));
    assertEquals("c and S", text(step, "remark"));
    assertEquals("ratio * 2", load.getArguments().get(0).getValue());
    domain.getCommandStack().undo();
    assertFalse(domain.getCommandStack().canUndo());
    assertArrayEquals(studyBefore, ModelFiles.toBytes(study.eResource()));
    assertArrayEquals(libraryBefore, ModelFiles.toBytes(library.eResource()));
  }

  @Test
  void aVariableIsFollowedButItsNamesakeInAnotherModelIsNot() {
    UncertaintyModel alternative = UncertaintyFactory.eINSTANCE.createUncertaintyModel();
    study.getModels().add(alternative);
    variable(alternative, "S", "1");
    Variable child = variable(alternative, "T", "S");
    Step other = step("other", alternative, "1 - S");
    Step unwired = step("unwired", null, "2 - S");

    rename(load, "M");

    assertEquals("margin -  c*M + Sc", text(step, "formula"));
    assertEquals("T - M", term().getCells().get(1).getValue());
    assertEquals("M + c", period.getArguments().get(0).getValue());
    assertEquals("1 - S", text(other, "formula"));
    assertEquals("2 - S", text(unwired, "formula"));
    assertEquals("S", child.getArguments().get(0).getValue());
  }

  @Test
  void aTermIsFollowedInItsOwnStepOnly() {
    Step other = step("other", library, "margin");
    rename(term(), "reserve");
    assertEquals("reserve -  c*S + Sc", text(step, "formula"));
    assertEquals("margin", text(other, "formula"));
  }

  @Test
  void aHalfWrittenFormulaIsFollowedButNotItsUnitsAndFunctions() {
    Step other = step("other", library, "T * 3 [T] + T(2) - (T +");
    rename(period, "Tz");
    assertEquals("Tz * 3 [T] + T(2) - (Tz +", text(other, "formula"));
  }

  @Test
  void aStepWithoutItsPlugInIsLeftAlone() {
    step.setType("missing");
    rename(load, "M");
    assertEquals("margin -  c*S + Sc", text(step, "formula"));
  }

  @Test
  void aNameThatIsTakenOrIllegalIsRefusedWithTheReason() {
    assertRefused(load, "T", "a variable of \"Loads\"");
    assertRefused(load, "c", "a parameter");
    assertRefused(load, "margin", "a term of the step \"g\"");
    assertRefused(factor, "S", "a variable");
    assertRefused(factor, "margin", "a term");
    assertRefused(term(), "S", "a variable");
    assertRefused(load, "2x", "2x");
    assertRefused(load, "pi", "pi");
  }

  @Test
  void mendingANameThatAMergeDoubledLeavesTheFormulasWithTheOther() {
    rename(variable(library, "S", "1"), "S2");
    assertEquals("margin -  c*S + Sc", text(step, "formula"));
  }

  private void assertRefused(EObject named, String name, String reason) {
    String problem = Renaming.problem(named, name, CATALOG).orElseThrow();
    assertTrue(problem.contains(reason), problem);
    assertFalse(Renaming.command(domain, named, name, CATALOG).canExecute());
  }

  private void rename(EObject named, String name) {
    domain.getCommandStack().execute(Renaming.command(domain, named, name, CATALOG));
    assertEquals(name, NameSpace.name(named));
  }

  private Row term() {
    return NameSpace.terms(step, CATALOG).get(0);
  }

  private Step step(String name, UncertaintyModel model, String formula) {
    Step made = StepElements.step(TYPE, name);
    if (model != null) {
      made.getSettings().add(StepElements.link("model", model));
    }
    made.getSettings().add(StepElements.setting("formula", formula));
    study.getSteps().add(made);
    return made;
  }

  private static String text(Step owner, String setting) {
    return NameSpace.named(owner.getSettings(), setting).orElseThrow().getValue();
  }

  private static Variable variable(UncertaintyModel model, String name, String mean) {
    Variable variable = UncertaintyFactory.eINSTANCE.createVariable();
    Argument argument = UncertaintyFactory.eINSTANCE.createArgument();
    argument.setName("mean");
    argument.setValue(mean);
    variable.setName(name);
    variable.getArguments().add(argument);
    model.getVariables().add(variable);
    return variable;
  }
}
