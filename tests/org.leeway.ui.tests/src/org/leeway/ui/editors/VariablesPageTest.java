package org.leeway.ui.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.uncertainty.Correlation;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.StepState;

@UiTest
class VariablesPageTest {
  @TempDir Path folder;

  @Test
  void variablesAreTypedPastedCorrelatedAndCopiedBack() throws IOException {
    UncertaintyModel empty = UncertaintyFactory.eINSTANCE.createUncertaintyModel();
    empty.setName("Loads");
    Path file = folder.resolve("loads.leeway");
    ModelFiles.save(ModelFiles.create(ModelFiles.newResourceSet(), file, empty));
    UncertaintyModel model = (UncertaintyModel) Ui.get(Bench.open(file)::root);
    Control page = Bench.turnTo("Uncertainty");

    Tables.click(page, "variable", 0, 0);
    Tables.typeRow("fy", "logn", "mean=355 MPa, cov=0.05");
    Find.text(page, "Mean 355 MPa, sd 17.75 MPa");
    Tables.paste("S\tGumbel\t200\t0,2\tMPa\r\n");
    Bench.answer(Find.dialog("Paste"), "Mean and CoV");
    Ui.waitUntil("the pasted row", () -> model.getVariables().size() == 2);
    assertEquals("40 MPa", Tables.text(page, "variable", 1, 6));

    Tables.click(page, "variable", 0, 0);
    Tables.paste("name\tdistribution\tmean\tsd\nT\tnormal\t1,500\t2");
    Find.text(page, "Row 2, column 3");
    Keys.press("ctrl+a", "ctrl+c");
    Ui.waitUntil(
        "the copy", () -> Tables.clipboard().contains("S\tgumbel\tmean=200 MPa, cov=0.2\tMPa"));

    // The text is still being typed when the file is saved.
    Tables.click(page, "correlation", 0, 2);
    Keys.type("0.3");
    Keys.press("ctrl+s");
    Ui.waitUntil("the save", () -> Files.readString(file).contains("coefficient=\"0.3\""));
    assertEquals("0.3", Tables.text(page, "correlation", 1, 1));
    Keys.press("ctrl+z", "ctrl+z");
    Ui.waitUntil("the undoing", () -> model.getVariables().size() == 1);
    Keys.press("ctrl+shift+z");
    Ui.waitUntil("the redoing", () -> model.getVariables().size() == 2);
    assertEquals("S", Tables.text(page, "variable", 1, 0));
  }

  @Test
  void aRenamingIsRefusedOrReachesTheFormulasAndIsUndoneAtOnce() throws IOException {
    Path file = Bench.copyExample("monopile-bending", folder);
    String before = Files.readString(file);
    Bench.open(file);
    Control page = Bench.turnTo("Uncertainty");

    Tables.click(page, "variable", 0, 0);
    Tables.typeRow("gamma_r");
    Find.text(page, "is already a parameter");
    Keys.press("Escape");
    Tables.typeRow("chi_new");
    Keys.press("ctrl+s");
    Ui.waitUntil(
        "the save", () -> Files.readString(file).contains("required*chi_new*chi_m_actual"));
    Keys.press("ctrl+z", "ctrl+s");
    Ui.waitUntil("the old file", () -> Files.readString(file).equals(before));
    assertEquals("chi_m_given", Tables.text(page, "variable", 0, 0));
  }

  @Test
  void aParameterThatIsStillBeingTypedCountsInTheRun() throws IOException {
    ModelSession session = Bench.open(Bench.copyExample("monopile-bending", folder));
    Step sorm = Bench.step("SORM");
    Tables.click(Bench.turnTo("Study"), "parameter", 3, 1);
    Keys.type("0.2");
    Ui.settle();
    Ui.run(() -> session.runUpTo(sorm));
    Bench.waitForState("SORM", StepState.DONE);

    // Amlashi, Karimirad and Barreto (2023), for a moment ratio c of 0.2.
    String headline = Ui.get(() -> session.record(sorm).orElseThrow().result().headline());
    assertTrue(headline.contains("9.267e-4"), headline);
  }

  @Test
  void aRenamedParameterIsSavedInALinkedFileToo() throws IOException {
    Path file = Bench.copyExample("monopile-bending", folder);
    Path library = folder.resolve("library.leeway");
    Study study = ModelFiles.loadStudy(file);
    Model variables = study.getModels().remove(0);
    study.getLinkedModels().add(variables);
    ModelFiles.save(ModelFiles.create(study.eResource().getResourceSet(), library, variables));
    ModelFiles.save(study.eResource());
    Bench.open(file);

    Tables.click(Bench.turnTo("Study"), "parameter", 7, 0);
    Keys.type("bias");
    Keys.press("ctrl+s");
    Ui.waitUntil("the save", () -> Files.readString(library).contains("value=\"bias\""));
    assertEquals(List.of(), Ui.get(Bench.session()::problems));
  }

  @Test
  void aProblemLeadsToItsColumnInTheCellAfterAReload() throws IOException {
    Path file = Bench.copyExample("monopile-bending", folder);
    ModelSession session = Bench.open(file);
    Files.writeString(
        file, Files.readString(file).replace("value=\"aero_mean\"", "value=\"1*aero_maen\""));
    Problem problem = Ui.waitFor("the problem", () -> session.problems().stream().findFirst());

    Ui.run(() -> session.reveal(problem));
    Ui.waitUntil("the selected name", () -> Tables.selectedText().equals("aero_maen"));
    Find.text(Bench.editor(), "Did you mean 'aero_mean'?");
    Ui.screenshot("variables");
  }

  @Test
  void theWheelGoesOnFromTheEndOfATableToThePage() throws IOException {
    Bench.open(Bench.copyExample("monopile-bending", folder));
    Control page = Bench.turnTo("Uncertainty");
    Tables.click(page, "variable", 0, 0);
    ScrolledComposite scroller = Find.control(page, ScrolledComposite.class, any -> true);
    int before = Ui.get(scroller::getOrigin).y;
    Mouse.wheel(Ui.get(Ui.display()::getCursorLocation), -12);
    Ui.waitUntil("the page to scroll", () -> scroller.getOrigin().y > before);
  }

  @Test
  void aFaultOfTheCorrelationsLeadsToItsCoefficient() throws IOException {
    Path file = Bench.copyExample("monopile-bending", folder);
    String sound = Files.readString(file);
    List<Variable> all =
        ((UncertaintyModel) ModelFiles.loadStudy(file).getModels().get(0)).getVariables();
    String pair = "<correlation first='%s' second='%s' coefficient='%s'/>";
    String normal = all.get(0).getId();
    String lognormal = all.get(2).getId();
    String gumbel = all.get(3).getId();
    String first = String.format(Locale.ROOT, pair, normal, lognormal, "0.9");
    ModelSession session = Bench.open(file);
    // No normal and Gumbel variable can have 0.99; 0.8 they can, but not beside the first pair.
    for (String coefficient : List.of("0.99", "0.8")) {
      String second = String.format(Locale.ROOT, pair, normal, gumbel, coefficient);
      String pairs = coefficient.equals("0.99") ? second + first : first + second;
      Files.writeString(file, sound.replace("</model>", pairs + "</model>"));
      Problem problem =
          Ui.waitFor(
              "a problem of " + coefficient,
              () ->
                  session.problems().stream()
                      .filter(
                          each ->
                              each.element() instanceof Correlation at
                                  && at.getCoefficient().equals(coefficient))
                      .findFirst());
      Ui.run(() -> session.reveal(problem));
      Ui.waitUntil("its cell", () -> Tables.selectedText().equals(coefficient));
    }
  }
}
