package org.leeway.ui.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepElements;
import org.leeway.model.Ids;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.ViewIds;

@UiTest
class StepFormTest {
  @TempDir Path folder;

  @Test
  void aFormulaIsCheckedAndCompletedAsItIsTypedAndSurvivesAChangeOfSelection() throws IOException {
    ModelSession session = Bench.open(Bench.copyExample("monopile-bending", folder));
    Step step = Bench.step("Mudline bending");
    Step other = Bench.step("FORM");
    Ui.run(() -> session.select(List.of(step)));
    Control view = Bench.view(ViewIds.PROPERTIES);

    Keys.replace(Find.field(view, "Limit state g"), "capacity - wimd");
    Find.text(view, "Column 12: Unknown name 'wimd'. Did you mean 'wind'?");
    Keys.press("BackSpace", "BackSpace", "BackSpace", "Down");
    Ui.screenshot("formula");
    Keys.press("Return");
    Ui.run(() -> session.select(List.of(other)));
    Ui.waitUntil("the formula", () -> setting(step, "formula").equals("capacity - wave"));

    Ui.run(() -> session.select(List.of(step)));
    Keys.replace(Find.field(view, "Limit state g"), "capacity - lode");
    Keys.press("Return");
    Ui.run(() -> session.select(List.of(other)));
    Problem problem = Ui.waitFor("the problem", () -> session.problems(step).stream().findFirst());
    Ui.run(() -> session.reveal(problem));
    Ui.waitUntil("the selected name", () -> Tables.selectedText().equals("lode"));
    Keys.press("ctrl+z");
    Find.text(view, "capacity - wave");
  }

  @Test
  void termsArePastedRenamedAndRemovedInThePropertiesView() throws IOException {
    ModelSession session = Bench.open(Bench.copyExample("monopile-bending", folder));
    Step step = Bench.step("Mudline bending");
    Ui.run(() -> session.select(List.of(step)));
    Control view = Bench.view(ViewIds.PROPERTIES);

    Tables.click(view, "term", 3, 0);
    Tables.typeRow("thrust");
    Find.text(view, "capacity - (phi_w*wave + thrust)");
    Tables.paste("spare\t2*thrust");
    assertEquals("2*thrust", Tables.text(view, "term", 4, 1));
    Keys.press("shift+space", "Delete");
    assertEquals("", Tables.text(view, "term", 4, 1));
    assertSame(step, Bench.step("Mudline bending"));
  }

  @Test
  void aStepWithoutItsPlugInShowsItsSettingsAndKeepsThem() throws IOException {
    Path file = Bench.copyExample("monopile-bending", folder);
    String before = Files.readString(file).replace("org.leeway.limit-state", "com.example.gone");
    Files.writeString(file, before);
    ModelSession session = Bench.open(file);
    Step step = Bench.step("Mudline bending");
    Ui.run(() -> session.select(List.of(step)));
    Control view = Bench.view(ViewIds.PROPERTIES);

    Find.text(view, "capacity - (phi_w*wave + wind)");
    Find.text(view, "name: required, formula: gamma_r*");
    Ui.screenshot("missing-plug-in");
    Keys.replace(Find.field(view, "Name"), "Bending");
    Keys.press("ctrl+s");
    String after = before.replace("name=\"Mudline bending\"", "name=\"Bending\"");
    Ui.waitUntil("the save", () -> Files.readString(file).equals(after));
  }

  @Test
  void everyKindOfSettingIsEditedWithNothingButADomainAndACatalog() throws IOException {
    Path file = Bench.copyExample("monopile-bending", folder);
    EditingDomain domain =
        new AdapterFactoryEditingDomain(
            new ReflectiveItemProviderAdapterFactory(),
            new BasicCommandStack(),
            ModelFiles.newResourceSet());
    Study study = (Study) ModelFiles.load(domain.getResourceSet(), file);
    EveryKind type = new EveryKind();
    Step step = StepElements.step(type.description(), "Every kind");
    study.getSteps().clear();
    study.getWires().clear();
    study.getSteps().add(step);
    Ids.assignMissing(study);
    Shell window = Ui.get(() -> open(domain, StepCatalog.of(type), step));

    Find.text(window, "TEXT is needed");
    Keys.replace(Find.field(window, "TEXT"), "words");
    Keys.press("Tab", "space", "Tab");
    for (String text :
        List.of(
            "sl", "30", "2*3", "1 to 2 step c", "chi_m_given", "phi", "c = 1", "", "README.md")) {
      if (!text.isEmpty()) {
        Keys.type(text);
      }
      Keys.press("Tab");
    }
    Mouse.click(Find.field(window, "ELEMENT"));
    Keys.press("Down", "Return");
    Tables.click(window, "row", 0, 0);
    Keys.type("typed last");
    Ui.screenshot("every-kind");
    Ui.run(window::dispose);

    assertEquals(
        List.of(
            "words",
            "true",
            "slow",
            "30 mm",
            "2*3",
            "1 to 2 step c",
            "chi_m_given",
            "phi_w",
            "c = 1",
            "README.md"),
        step.getSettings().stream().limit(10).map(Setting::getValue).toList());
    assertSame(study.getModels().get(0), step.getSettings().get(10).getElement());
    assertEquals(
        "typed last", step.getSettings().get(11).getRows().get(0).getCells().get(0).getValue());
    while (domain.getCommandStack().canUndo()) {
      domain.getCommandStack().undo();
    }
    assertEquals(List.of(), step.getSettings());
  }

  private static Shell open(EditingDomain domain, StepCatalog catalog, Step step)
      throws ReflectiveOperationException {
    Shell window = new Shell(Bench.window(), SWT.SHELL_TRIM);
    window.setLayout(new FillLayout());
    // The forms' bundle lies above this one, so its classes cannot be named here.
    org.eclipse.core.runtime.Platform.getBundle("org.leeway.ui.forms")
        .loadClass("org.leeway.ui.forms.StepSettingsForm")
        .getMethod("create", Composite.class, EditingDomain.class, StepCatalog.class, Step.class)
        .invoke(null, window, domain, catalog, step);
    window.setBounds(0, 0, 900, Ui.display().getBounds().height);
    window.open();
    return window;
  }

  private static String setting(Step step, String name) {
    return step.getSettings().stream()
        .filter(each -> each.getName().equals(name))
        .map(Setting::getValue)
        .findFirst()
        .orElse("");
  }

  private static final class EveryKind implements StepType {
    @Override
    public StepDescription description() {
      return StepDescription.builder("test.every-kind", "Every kind")
          .settings(
              SettingSpec.text("text", "TEXT", ""),
              SettingSpec.flag("flag", "FLAG", ""),
              SettingSpec.choice("choice", "CHOICE", "", List.of("quick", "slow")),
              SettingSpec.number("number", "NUMBER", "").withUnit("mm").withDefault("27 mm"),
              SettingSpec.integer("integer", "INTEGER", ""),
              SettingSpec.numbers("numbers", "NUMBERS", ""),
              SettingSpec.formula("formula", "FORMULA", ""),
              SettingSpec.parameter("parameter", "PARAMETER", ""),
              SettingSpec.assignments("assignments", "ASSIGNMENTS", ""),
              SettingSpec.source("source", "SOURCE", "").optional(),
              SettingSpec.file("file", "FILE", ""),
              SettingSpec.element("element", "ELEMENT", "", UncertaintyModel.class),
              SettingSpec.table("table", "TABLE", "", SettingSpec.text("cell", "Cell", "")))
          .build();
    }

    @Override
    public StepResult run(StepContext context) {
      throw new AssertionError("A form runs no step");
    }
  }
}
