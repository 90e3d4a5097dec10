package org.leeway.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.model.Samples.SPAR;
import static org.leeway.model.Samples.assertContains;
import static org.leeway.model.Samples.written;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.turbine.Can;
import org.leeway.model.turbine.Control;
import org.leeway.model.turbine.Tower;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbineFactory;
import org.leeway.model.turbine.TurbinePackage;
import org.leeway.units.UnitException;

class QuantitiesTest {
  private static final EAttribute THICKNESS = TurbinePackage.Literals.CAN__THICKNESS;

  private final Can can = TurbineFactory.eINSTANCE.createCan();

  @Test
  void theTextIsKeptAndTheValueIsSi() {
    can.setThickness(" 27mm");
    assertEquals(0.027, Quantities.si(can, THICKNESS));
    assertEquals(" 27mm", can.getThickness());

    Control control = TurbineFactory.eINSTANCE.createControl();
    control.setRatedRotorSpeed("12.1 rpm");
    assertEquals(
        12.1 * Math.PI / 30,
        Quantities.si(control, TurbinePackage.Literals.CONTROL__RATED_ROTOR_SPEED),
        1e-15);
  }

  @Test
  void anEmptyPropertyHasItsDefault() {
    Tower tower = TurbineFactory.eINSTANCE.createTower();
    assertEquals(0.01, Quantities.si(tower, TurbinePackage.Literals.TUBE__DAMPING_RATIO));
    tower.setDampingRatio("");
    assertEquals(0.01, Quantities.si(tower, TurbinePackage.Literals.TUBE__DAMPING_RATIO));
    assertTrue(Quantities.findSi(can, TurbinePackage.Literals.CAN__TOP_THICKNESS).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "27", "27 kg", "0 mm", "0", "-1 mm", "NaN", "1e999 mm"})
  void aWrongTextNeverBecomesANumber(String text) {
    can.setThickness(text);
    assertContains(
        assertThrows(UnitException.class, () -> Quantities.si(can, THICKNESS)).getMessage(),
        "can, thickness: ");
  }

  @Test
  void formsCanReadUnitAndRange() {
    QuantitySpec efficiency =
        QuantitySpec.of(TurbinePackage.Literals.NACELLE__EFFICIENCY).orElseThrow();
    assertEquals("%", efficiency.unit().symbol());
    assertEquals("above 0 % and at most 100 %", efficiency.range());
    assertTrue(efficiency.allows(1));
    assertFalse(efficiency.allows(0));
    assertFalse(efficiency.allows(Double.NaN));
    assertTrue(QuantitySpec.of(TurbinePackage.Literals.CAN__MATERIAL).isEmpty());
  }

  @Test
  void aWrongTextLoadsAndSaves(@TempDir Path folder) throws IOException {
    Samples samples = new Samples(folder);
    Model turbine = ModelFiles.load(samples.edit(SPAR, "27 mm", "about an inch"));
    assertEquals(samples.text(SPAR), written(turbine));
  }

  /** Table 1 of Okpokparoro and Sriramula prints the mass that the other figures imply. */
  @Test
  void theSparTowerHasItsPublishedMass(@TempDir Path folder) throws IOException {
    Tower tower = ((Turbine) ModelFiles.load(new Samples(folder).path(SPAR))).getTower();
    Can cone = tower.getCans().get(0);
    double d0 = Quantities.si(cone, TurbinePackage.Literals.CAN__DIAMETER);
    double d1 = Quantities.si(cone, TurbinePackage.Literals.CAN__TOP_DIAMETER);
    double t0 = Quantities.si(cone, THICKNESS);
    double t1 = Quantities.si(cone, TurbinePackage.Literals.CAN__TOP_THICKNESS);
    double meanArea = (area(d0, t0) + 4 * area((d0 + d1) / 2, (t0 + t1) / 2) + area(d1, t1)) / 6;
    double mass =
        meanArea
            * Quantities.si(cone, TurbinePackage.Literals.CAN__LENGTH)
            * Quantities.si(tower.getMaterial(), TurbinePackage.Literals.MATERIAL__DENSITY);
    assertEquals(249_718, mass, 250);
  }

  private static double area(double diameter, double thickness) {
    return Math.PI * (diameter - thickness) * thickness;
  }
}
