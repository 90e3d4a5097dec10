package org.leeway.ui.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.model.QuantitySpec;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.turbine.Monopile;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.workflow.Study;
import org.leeway.testing.Checkout;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.units.Quantity;

@UiTest
class WizardsTest {
  @TempDir Path folder;

  private static void make(String key, String title, int template) {
    Bench.menu("f", key);
    Shell wizard = Find.dialog(title);
    Combo templates = (Combo) Find.field(wizard, "Start from");
    Ui.run(templates::setFocus);
    Keys.press(template == 0 ? "Up" : "Down");
    Ui.screenshot(title);
    Bench.answer(wizard, "Finish");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aNewTurbineAndItsSiteAreLinkedAndHaveNoProblems(int template) throws IOException {
    Path study = Studies.write(folder);
    Bench.open(study);

    make("t", "New Turbine", template);
    make("i", "New Site", template);

    assertEquals(List.of(), Ui.get(Bench.session()::problems));
    Keys.press("ctrl+s");

    List<Model> linked = ModelFiles.loadStudy(study).getLinkedModels();
    assertEquals(List.of("My turbine", "My site"), linked.stream().map(Model::getName).toList());
    assertEquals(template == 0, ((Turbine) linked.get(0)).getFoundation() instanceof Monopile);
    assertEquals(
        Set.of("study.leeway", "loads.leeway", "my-turbine.leeway", "my-site.leeway"),
        Studies.files(folder).keySet().stream()
            .filter(name -> !name.endsWith(".csv"))
            .collect(Collectors.toSet()));
  }

  @Test
  void aWizardOverwritesNothingAndSaysWhatIsWrong() throws IOException {
    Studies.write(folder.resolve("beam"));
    Keys.press("ctrl+n");
    Shell wizard = Find.dialog("New Study");
    Button finish = Find.button(wizard, "Finish");

    Keys.replace(Find.field(wizard, "In folder"), "somewhere");
    Find.text(wizard, "whole path");
    Keys.replace(Find.field(wizard, "In folder"), folder.toString());
    Keys.replace(Find.field(wizard, "Name"), "Beam");
    Find.text(wizard, "exists already");
    assertFalse(Ui.get(finish::isEnabled));

    Keys.type(" & <b>");
    Bench.answer(wizard, "Finish");
    assertEquals("Beam & <b>", Bench.session().root().getName());
    assertEquals(1, ((Study) Bench.session().root()).getWires().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"oc3-monopile", "oc3-spar", "iea15-semi", "oc3-monopile-site", "oc3-spar-site"})
  void aTemplateUsesTheUnitsThatItsFieldsAreLabelledWith(String name) throws IOException {
    Model model = ModelFiles.load(Checkout.file("examples/library/" + name + ".leeway"));
    List<String> others = new ArrayList<>();
    model
        .eAllContents()
        .forEachRemaining(
            part -> {
              for (EAttribute property : part.eClass().getEAllAttributes()) {
                QuantitySpec.of(property)
                    .filter(
                        spec ->
                            part.eGet(property) instanceof String text
                                && Quantity.parse(text).unit().toSi(1) != spec.unit().toSi(1))
                    .ifPresent(
                        spec ->
                            others.add(
                                property.getName()
                                    + " "
                                    + part.eGet(property)
                                    + " in "
                                    + spec.unit()));
              }
            });
    assertEquals(List.of(), others);
  }
}
