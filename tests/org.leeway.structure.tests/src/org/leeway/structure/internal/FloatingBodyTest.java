package org.leeway.structure.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class FloatingBodyTest {
  private static final Hull.Fluid SEA = new Hull.Fluid(1025, 1, OptionalDouble.empty());

  private static FloatingBody buoy(double centreOfMass) {
    Catenary chain = Catenary.of(902.2, 698, 384e6, List.of());
    Mooring lines =
        new Mooring(
            List.of(0, 120, 240).stream()
                .map(heading -> new Mooring.Line(chain, Math.toRadians(heading), 5, -70, 854))
                .toList(),
            320);
    Segment stiff = new Segment(Part.TOWER, 10, 90, 6, 6, 0.03, 0.03, 2e14, 8000);
    Support tower =
        new Support(
            List.of(stiff),
            List.of(),
            0,
            new TopBody(3e5, 0, 2, 2e7, 2e7, 2e7),
            new Footing.Clamped(10),
            Water.NONE);
    return new FloatingBody(
        Hull.spar(100, List.of(new Hull.Section(110, 10, 10)), SEA),
        new FloatingBody.Platform(7.2e6, centreOfMass, 4e9, 1e8, 0),
        BeamModel.of(tower),
        lines);
  }

  @Test
  void aCylinderHasItsClosedForms() {
    Hull hull = buoy(-80).hull();
    double displaced = 1025 * Math.PI * 25 * 100;
    assertEquals(-50, hull.buoyancyElevation(), 1e-9);
    assertEquals(Math.PI * 1e4 / 64, hull.waterplaneInertia(), 1e-9);
    assertEquals(1, hull.addedMass()[0][0] / displaced, 1e-12);
    assertEquals(-50, hull.addedMass()[0][4] / displaced, 1e-9);
    assertEquals(1e4 / 3, hull.addedMass()[3][3] / displaced, 1e-9);
  }

  /** The potential-flow results of the published model of the VolturnUS-S, at zero frequency. */
  @Test
  void aSemiSubmersibleIsNearPotentialFlow() {
    Hull hull = Hull.semiSubmersible(20, new Hull.Columns(3, 12.5, 51.75, 10, 12.5, 7), SEA);
    assertEquals(20206.3, hull.volume(), 1);
    assertEquals(1, hull.waterplaneArea() / 443.05, 0.01);
    assertEquals(1, hull.addedMass()[0][0] / 1025 / 1.233416e4, 0.03);
    assertEquals(1, hull.addedMass()[4][4] / 1025 / 1.216208e7, 0.03);
    assertEquals(1, hull.addedMass()[5][5] / 1025 / 2.531095e7, 0.03);
  }

  @Test
  void withAStiffTowerTheModesAreThoseOfTheRigidBody() {
    FloatingBody body = buoy(-80);
    double[][] m = sum(body.mass(), body.hull().addedMass());
    double[][] k = sum(body.stiffness(), body.mooring().stiffness(new double[6]));
    double a = m[0][0] * m[4][4] - m[0][4] * m[0][4];
    double b = k[0][0] * m[4][4] + k[4][4] * m[0][0] - 2 * k[4][0] * m[0][4];
    double root = Math.sqrt(b * b - 4 * a * (k[0][0] * k[4][4] - k[4][0] * k[4][0]));
    for (Plane plane : Plane.values()) {
      List<Mode> modes = body.modes(plane, 2);
      assertEquals(
          1, 2 * Math.PI * modes.get(0).frequency() / Math.sqrt((b - root) / (2 * a)), 1e-3);
      assertEquals(
          1, 2 * Math.PI * modes.get(1).frequency() / Math.sqrt((b + root) / (2 * a)), 1e-3);
    }
  }

  @Test
  void aTopHeavyFloaterIsRefused() {
    assertThrows(StructureException.class, () -> buoy(-30).modes(Plane.FORE_AFT, 2));
  }

  private static double[][] sum(double[][] first, double[][] second) {
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        first[i][j] += second[i][j];
      }
    }
    return first;
  }
}
