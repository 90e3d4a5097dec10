package org.leeway.sirius.internal.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.base.Model;
import org.leeway.model.uncertainty.Correlation;
import org.leeway.model.uncertainty.PropertyTarget;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.workflow.Step;

class UncertaintyServicesTest {
  @TempDir Path folder;
  private Desk desk;
  private UncertaintyServices services;
  private CommonServices common;
  private Variable strength;
  private Variable load;

  @BeforeEach
  void open() throws IOException {
    desk = new Desk(folder);
    services = new UncertaintyServices(desk);
    common = new CommonServices(desk);
    strength = desk.get(Variable.class, "r");
    load = desk.get(Variable.class, "s");
  }

  @Test
  void theModelsOfLinkedSitesAreDrawnToo() {
    services.addUncertaintyModel(desk.study);

    assertEquals(
        List.of("Johannessen et al.", "Rod", "Uncertainties 1"),
        services.uncertaintyModels(desk.study).stream().map(Model::getName).sorted().toList());
  }

  @Test
  void aVariableFeedsALimitStateThroughTheTermsThatAreUsed() {
    List<Step> limitState = List.of(desk.get(Step.class, "g"));

    assertEquals(limitState, services.limitStates(desk.study));
    assertEquals(limitState, services.fedLimitStates(strength));
    assertEquals(limitState, services.fedLimitStates(load));
    assertEquals(List.of(), services.fedLimitStates(desk.get(Variable.class, "t")));
  }

  @Test
  void aNamesakeInAnotherModelFeedsNothing() {
    services.addUncertaintyModel(desk.study);
    UncertaintyModel other = (UncertaintyModel) desk.study.getModels().get(1);
    services.addVariable(other);
    services.renameVariable(other.getVariables().get(0), "R");

    assertEquals("R", other.getVariables().get(0).getName());
    assertEquals(List.of(), services.fedLimitStates(other.getVariables().get(0)));
  }

  @Test
  void aConditionalVariableDependsOnThoseThatItNames() {
    assertEquals(List.of(desk.get(Variable.class, "t")), services.dependents(load));
    assertEquals(List.of(), services.dependents(strength));
  }

  @Test
  void aLabelHasAllTheArgumentsOrNone() {
    assertEquals("R\nnormal(mean=10, sd=0.6)", services.variableLabel(strength));
    strength.getArguments().get(0).setValue("10 + ".repeat(10) + "1");
    assertEquals("R\nnormal(...)", services.variableLabel(strength));
  }

  @Test
  void aNewVariableHasAFreeNameAndIsAnErrorUntilItHasArguments() {
    UncertaintyModel model = desk.get(UncertaintyModel.class, "model");
    services.addVariable(model);
    services.addVariable(model);

    assertEquals("x2", model.getVariables().get(4).getName());
    assertFalse(common.hasNoErrors(model.getVariables().get(3)));
    assertTrue(common.hasNoErrors(strength));
  }

  @Test
  void renamingFollowsIntoFormulasAndRefusesAClash() {
    services.renameVariable(load, " Q ");

    assertEquals("Q", desk.get(Variable.class, "t").getArguments().get(0).getValue());
    assertEquals(List.of(desk.get(Step.class, "g")), services.fedLimitStates(load));
    desk.assertRefused("R", () -> services.renameVariable(load, "R"));
  }

  @Test
  void aPairIsCorrelatedOnceAndTheCorrelationGoesWithEitherVariable() {
    assertFalse(services.canCorrelate(strength, strength));
    services.correlate(strength, load);
    services.correlate(load, strength);
    assertEquals(1, services.allCorrelations(desk.study).size());
    Correlation pair = services.allCorrelations(desk.study).get(0);
    assertEquals("0", pair.getCoefficient());

    services.editCoefficient(pair, "1.5");
    assertEquals("1.5", pair.getCoefficient());
    assertFalse(common.hasNoErrors(pair));
    desk.assertRefused("cannot be blank", () -> services.editCoefficient(pair, " "));

    common.deleteElement(strength);
    assertEquals(List.of(), services.allCorrelations(desk.study));
    assertNull(desk.get(Variable.class, "r"));
  }

  @Test
  void aPropertyOfALinkedTurbineIsMadeUncertainAndItsPartThenStays() {
    desk.pick = "Rotor: hub mass";
    services.feedProperty(load);

    PropertyTarget target = services.uncertainProperties(desk.study).get(0);
    assertEquals("Rotor\nhub mass", services.propertyLabel(target));
    assertTrue(desk.text().contains("element=\"spar.leeway#rotor\""));
    assertFalse(desk.offered.contains("Rotor: blade count"), "a count cannot be uncertain");
    desk.assertRefused(
        "\"Rotor\" is used by \"S\"", () -> common.deleteElement(target.getElement()));
    assertNotNull(target.getElement().eResource());
  }

  @Test
  void aModelThatAStepReadsStays() {
    desk.assertRefused(
        "is used by \"Variables\"", () -> common.deleteElement(desk.get(Model.class, "model")));
  }
}
