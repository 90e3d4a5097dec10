package org.leeway.ui.models.internal.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.leeway.ui.models.internal.Desk.assertContains;
import static org.leeway.ui.models.internal.Desk.cell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentFactory;
import org.leeway.model.environment.EnvironmentPackage;
import org.leeway.model.environment.TanhGust;
import org.leeway.model.turbine.SemiSubmersible;
import org.leeway.model.turbine.Spar;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbinePackage;
import org.leeway.ui.forms.internal.fields.FeatureField;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.models.internal.Desk;

class PartsTest {
  private final Turbine turbine = (Turbine) Kinds.create(TurbinePackage.Literals.TURBINE);
  private final Environment site = EnvironmentFactory.eINSTANCE.createEnvironment();
  private final PartRows cans =
      new PartRows(turbine.getTower(), TurbinePackage.Literals.TUBE__CANS);
  private Desk desk;

  @BeforeEach
  void makeStudy(@TempDir Path folder) throws IOException {
    desk = new Desk(folder, turbine, site);
  }

  @Test
  void everyValueOfBothMetamodelsHasAFieldWithHelpThatStoresItAndUndoes() {
    for (EPackage metamodel : List.of(TurbinePackage.eINSTANCE, EnvironmentPackage.eINSTANCE)) {
      for (EClassifier type : metamodel.getEClassifiers()) {
        if (type instanceof EClass kind && !kind.isAbstract()) {
          kind.getEAllContainments()
              .forEach(role -> assertFalse(Kinds.of(role).isEmpty(), role.getName()));
          Kinds.values(kind).stream()
              .filter(EAttribute.class::isInstance)
              .forEach(feature -> storeAndUndo(Kinds.create(kind), feature));
        }
      }
    }
  }

  private void storeAndUndo(EObject part, EStructuralFeature feature) {
    Field field = FeatureField.of(part, feature, turbine);
    assertFalse(field.help().isBlank(), feature.getName());
    for (String text : field.choices().isEmpty() ? List.of("2 %") : field.choices()) {
      assertEquals("", desk.edit(changes -> field.write(changes, text)));
      assertEquals(text, field.text());
      desk.domain.getCommandStack().undo();
      assertFalse(part.eIsSet(feature), feature.getName());
    }
  }

  @Test
  void cansTakeTheUnitsOfTheHeaderOrElseOfTheColumn() {
    assertEquals(
        "",
        desk.paste(
            cans,
            "Thickness (m)\tlength\tDiameter [mm]\r\n0,027\t10\t6500\r\n\r\n0,019\t20,5\t3870\r\n",
            0,
            0));
    assertEquals(2, cans.rows().size());
    assertEquals("0.019 m", cell(cans, 1, "Thickness").text());
    assertEquals("20.5 m", cell(cans, 1, "Length").text());
    assertEquals("3870 mm", cell(cans, 1, "Diameter").text());
  }

  @Test
  void aBlankInAPastedColumnDoesNotShiftTheRowsBelow() {
    desk.paste(cans, "10\t6\n10\t6\n10\t6", 0, 0);
    assertEquals("", desk.paste(cans, "5\n\n4", 0, 2));
    assertEquals("", cell(cans, 1, "Top diameter").text());
    assertEquals("4 m", cell(cans, 2, "Top diameter").text());
  }

  @Test
  void aBadCellRefusesTheWholePaste() {
    assertContains("Row 2, column 2", desk.paste(cans, "10\t6\n10\t-6", 0, 0));
    assertContains(
        "Did you mean \"Thickness\"?", desk.paste(cans, "length\tthicknes\n10\t6", 0, 0));
    assertContains("wrong kind of unit", desk.paste(cans, "length [kg]\n10", 0, 0));
    assertEquals(List.of(), cans.rows());
  }

  @Test
  void aNumberThatMayBeAFractionOrPerCentIsNotGuessed() {
    PartRows states = new PartRows(site, EnvironmentPackage.Literals.ENVIRONMENT__SEA_STATES);
    assertContains("0.14 % or 14 %", desk.paste(states, "name\tprobability\na\t0.14", 0, 0));
    desk.paste(states, "name\tprobability (-)\tturbulence intensity (%)\na\t0.14\t0.5", 0, 0);
    assertEquals("14 %", cell(states, 0, "Probability").text());
    assertEquals("0.5 %", cell(states, 0, "Turbulence intensity").text());

    site.getSeaStates().get(0).setProbability("0.25");
    desk.paste(states, Desk.copy(states), 0, 0);
    assertEquals("25 %", cell(states, 0, "Probability").text());
    assertEquals("0.25", site.getSeaStates().get(0).getProbability());
  }

  @Test
  void gustsOfSeveralKindsShareATable() {
    PartRows gusts = new PartRows(site, EnvironmentPackage.Literals.ENVIRONMENT__GUSTS);
    assertEquals(
        "", desk.paste(gusts, "name\tkind\ttime\trise time [ms]\nfront\ttanh gust\t5\t800", 0, 0));
    assertEquals("800 ms", ((TanhGust) site.getGusts().get(0)).getRiseTime());
    assertEquals("front", site.getGusts().get(0).getName());
    assertContains("has no amplitude", desk.paste(gusts, "name\tamplitude\nfront\t5", 0, 0));
  }

  @Test
  void anotherKindOfFloaterKeepsTheMooringsAndUndoBringsTheHullBack() throws IOException {
    Field kind =
        new KindField(turbine, TurbinePackage.Literals.TURBINE__FOUNDATION, Optional.empty());
    desk.edit(changes -> kind.write(changes, "Spar"));
    Spar spar = (Spar) turbine.getFoundation();
    desk.paste(new PartRows(spar, TurbinePackage.Literals.FLOATER__LINE_TYPES), "chain\t90", 0, 0);
    desk.paste(
        new PartRows(spar, TurbinePackage.Literals.FLOATER__MOORING_LINES),
        "one\tchain\t902",
        0,
        0);
    String before = desk.file();

    assertEquals("", desk.edit(changes -> kind.write(changes, "semi-submersible")));
    SemiSubmersible semi = (SemiSubmersible) turbine.getFoundation();
    assertSame(semi.getLineTypes().get(0), semi.getMooringLines().get(0).getType());
    desk.domain.getCommandStack().undo();
    assertEquals(before, desk.file());
  }

  @Test
  void aMaterialThatACanWouldSilentlyLoseCannotBeRemoved() {
    PartRows materials = new PartRows(turbine, TurbinePackage.Literals.TURBINE__MATERIALS);
    desk.paste(materials, "S355\t210", 0, 0);
    desk.paste(cans, "length\tmaterial\n10\tS355", 0, 0);
    assertContains(
        "Tower, can 1", desk.edit(changes -> materials.remove(changes, materials.rows())));
    assertEquals(1, materials.rows().size());
  }
}
