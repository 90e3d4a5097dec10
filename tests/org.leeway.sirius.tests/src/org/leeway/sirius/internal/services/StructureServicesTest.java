package org.leeway.sirius.internal.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.model.base.Element;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.LoadCase;
import org.leeway.model.turbine.MooringLine;
import org.leeway.model.turbine.Turbine;

class StructureServicesTest {
  @TempDir Path folder;
  private Desk desk;
  private StructureServices services;
  private CommonServices common;
  private Turbine turbine;

  @BeforeEach
  void open() throws IOException {
    desk = new Desk(folder);
    services = new StructureServices(desk);
    common = new CommonServices(desk);
    turbine = services.turbines(desk.study).get(0);
  }

  @Test
  void eachPartRestsOnTheNextAndTheFloaterOnItsLines() {
    assertEquals(
        List.of(turbine.getRotor(), turbine.getNacelle(), turbine.getTower()),
        services.topside(turbine));
    assertEquals(List.of(turbine.getNacelle()), services.supports(turbine.getRotor()));
    assertEquals(List.of(turbine.getFoundation()), services.supports(turbine.getTower()));
    assertEquals(3, services.moorings(turbine).size());
    assertEquals(services.moorings(turbine), services.supports(turbine.getFoundation()));

    common.deleteElement(turbine.getNacelle());

    assertEquals(List.of(turbine.getTower()), services.supports(turbine.getRotor()));
  }

  @Test
  void aLabelHasTheMainDimensionsAsTheyWereTyped() {
    assertEquals(
        "Rotor\nradius 63 m\nhub radius 1.5 m\nhub height 90 m",
        services.partLabel(turbine.getRotor()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Rotor", "Nacelle", "Tower", "Monopile", "Spar", "SemiSubmersible"})
  void aTurbineHasRoomForOneOfEachPart(String part) {
    services.addPart(desk.study, "Turbine");
    Turbine fresh = (Turbine) desk.study.getModels().get(1);
    assertTrue(services.canAdd(fresh, part));

    services.addPart(fresh, part);

    Element added = (Element) fresh.eContents().get(0);
    assertEquals(part, added.eClass().getName());
    assertSame(added, desk.get(Element.class, added.getId()));
    assertFalse(services.canAdd(fresh, part));
    assertFalse(services.canAdd(desk.study, part));
  }

  @Test
  void onlyAFloaterTakesMooringLines() {
    services.addPart(turbine, "MooringLine");
    MooringLine line = services.moorings(turbine).get(3);
    assertEquals("Mooring line 1", line.getName());
    assertFalse(common.hasNoErrors(line), "its values are the user's to give");
    assertTrue(common.hasNoErrors(turbine.getRotor()));

    common.deleteElement(turbine.getFoundation());
    services.addPart(turbine, "Monopile");

    assertFalse(services.canAdd(turbine, "MooringLine"));
  }

  @Test
  void tooFewLinesAreAWarningOnTheFloater() {
    assertTrue(common.hasNoWarnings(turbine.getFoundation()));
    common.deleteElement(services.moorings(turbine).get(0));
    assertTrue(common.warningText(turbine.getFoundation()).contains("Fewer than three lines"));
  }

  @Test
  void aSiteGetsLoadCasesWhichCanBeRenamed() {
    services.addPart(desk.study, "Environment");
    Environment site = (Environment) desk.study.getModels().get(1);
    services.addPart(site, "LoadCase");
    LoadCase added = site.getLoadCases().get(0);

    common.renameElement(added, "DLC\n6.1");

    assertEquals(2, services.sites(desk.study).size());
    assertEquals("DLC 6.1", added.getName());
    desk.assertRefused("The name cannot be blank", () -> common.renameElement(added, ""));
  }

  @Test
  void theRootOfALibraryCannotBeDeletedNorAnythingPasted() {
    assertFalse(common.canDelete(turbine));
    assertTrue(common.canDelete(turbine.getTower()));
    desk.assertRefused("cannot paste", () -> common.refusePaste(turbine));
  }

  @Test
  void aDoubleClickOpensTheForm() {
    common.openForm(turbine.getTower());
    assertEquals(List.of(turbine.getTower()), desk.forms);
  }
}
