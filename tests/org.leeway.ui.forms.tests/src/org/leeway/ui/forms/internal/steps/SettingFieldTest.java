package org.leeway.ui.forms.internal.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepElements;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Proposal;
import org.leeway.ui.forms.internal.fields.ScriptCommand;
import org.leeway.ui.forms.internal.tables.Sheet;

class SettingFieldTest {
  private static final SettingSpec<?> TERMS =
      SettingSpec.table(
          "terms",
          "Terms",
          "",
          SettingSpec.text("name", "Name", ""),
          SettingSpec.formula("formula", "Formula", ""));
  private static final StepDescription TYPE =
      StepDescription.builder("test.step", "Step")
          .settings(
              SettingSpec.element("model", "Model", "", UncertaintyModel.class),
              SettingSpec.formula("formula", "Formula", ""),
              SettingSpec.number("wall", "Wall", "").withUnit("mm").withDefault("27 mm"),
              SettingSpec.numbers("values", "Values", ""),
              SettingSpec.parameter("swept", "Swept", ""),
              TERMS)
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
              throw new AssertionError("A form runs no step");
            }
          });

  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(
          new ReflectiveItemProviderAdapterFactory(),
          new BasicCommandStack(),
          ModelFiles.newResourceSet());
  private final UncertaintyModel model = UncertaintyFactory.eINSTANCE.createUncertaintyModel();
  private final Step step = StepElements.step(TYPE, "g");
  private final Holder holder = new Holder(step, TYPE.settings());

  @BeforeEach
  void makeStudy(@TempDir Path folder) throws IOException {
    Study study = WorkflowFactory.eINSTANCE.createStudy();
    Variable variable = UncertaintyFactory.eINSTANCE.createVariable();
    variable.setName("stress");
    model.setName("Loads");
    model.getVariables().add(variable);
    Parameter parameter = WorkflowFactory.eINSTANCE.createParameter();
    parameter.setName("share");
    study.getParameters().add(parameter);
    study.getModels().add(model);
    study.getSteps().add(step);
    ModelFiles.create(domain.getResourceSet(), folder.resolve("study.leeway"), study);
  }

  @Test
  void settingsAreStoredInTheDescribedOrderAndABlankGoesBackToTheDefault() {
    write(field("wall"), "30");
    write(field("model"), "loads");
    assertEquals(
        List.of("model", "wall"), step.getSettings().stream().map(Setting::getName).toList());
    assertSame(model, step.getSettings().get(0).getElement());
    assertEquals("30 mm", field("wall").text());

    write(field("wall"), "");
    assertEquals(1, step.getSettings().size());
    domain.getCommandStack().undo();
    assertEquals("30 mm", field("wall").text());
  }

  @Test
  void anEditThatIsRefusedOrChangesNothingLeavesNoTrace() {
    assertTrue(write(field("model"), "Lods").orElseThrow().contains("\"Loads\""));
    assertEquals(Optional.empty(), write(field("wall"), ""));
    assertEquals(List.of(), step.getSettings());
    assertFalse(domain.getCommandStack().canUndo());
  }

  @Test
  void faultsHaveTheirColumnAndTheNameThatWasMeant() {
    Fault unknown = field("formula").check("2 - stres").orElseThrow();
    assertEquals(5, unknown.column());
    assertTrue(unknown.message().contains("stress"), unknown.message());
    assertEquals(5, field("formula").check("1 + * 2").orElseThrow().column());
    assertEquals(6, field("values").check("0 to shar step 1").orElseThrow().column());
    assertTrue(field("wall").check("stress").isPresent());
    assertEquals(Optional.empty(), field("formula").check("share * stress"));
  }

  @Test
  void completionOffersVariablesParametersTermsAndFunctionsButNotInUnits() {
    SettingRows terms = new SettingRows(step, holder, TERMS, CATALOG);
    ScriptCommand.run(domain, "Paste", terms.paste(Sheet.parse("slack\t1 - stress"), 0, 0, null));

    List<Proposal> offered = field("formula").proposals("2*s");
    assertEquals(
        List.of("stress", "share", "slack"),
        offered.stream().limit(3).map(Proposal::insert).toList());
    assertTrue(
        offered.stream().anyMatch(each -> each.insert().equals("sqrt(") && !each.help().isEmpty()));
    assertEquals(2, offered.get(0).start());
    assertEquals(List.of(), field("formula").proposals("2 [s"));
    assertEquals(List.of(), field("wall").proposals("2 s"));
    assertEquals(List.of("share"), field("swept").choices());
  }

  @Test
  void removingTheLastRowRemovesTheTable() {
    SettingRows terms = new SettingRows(step, holder, TERMS, CATALOG);
    ScriptCommand.run(domain, "Paste", terms.paste(Sheet.parse("a\t1\nb\t2"), 0, 0, null));
    assertEquals(2, terms.rows().size());
    ScriptCommand.run(domain, "Remove", changes -> terms.remove(changes, terms.rows()));
    assertEquals(List.of(), step.getSettings());
  }

  private Field field(String name) {
    return new SettingField(step, holder, TYPE.setting(name).orElseThrow(), CATALOG, false);
  }

  private Optional<String> write(Field field, String text) {
    return ScriptCommand.run(domain, "Change", changes -> field.write(changes, text));
  }
}
