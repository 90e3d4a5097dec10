package org.leeway.structure.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class BeamModelTest {
  private static final double LENGTH = 80;
  private static final double EI = 210e9 * Math.PI / 64 * (Math.pow(5, 4) - Math.pow(4.92, 4));
  private static final double PER_LENGTH = 8000 * Math.PI / 4 * (5 * 5 - 4.92 * 4.92);
  private static final Footing CLAMPED = new Footing.Clamped(0);

  /** The roots of cos x cosh x = -1. */
  private static final double[] ROOTS = {1.875104069, 4.694091133, 7.854757438};

  private static Segment tube(Part part, double bottom, double top, double density) {
    return new Segment(part, bottom, top, 5, 5, 0.04, 0.04, 210e9, density);
  }

  private static BeamModel beam(Segment can, TopBody top, Footing footing, Water water) {
    return BeamModel.of(new Support(List.of(can), List.of(), 0, top, footing, water));
  }

  /** A beam of next to no mass under a body. */
  private static BeamModel spring(double bottom, TopBody top, Footing footing) {
    return beam(tube(Part.TOWER, bottom, LENGTH, 1e-4), top, footing, Water.NONE);
  }

  private static TopBody point(double mass) {
    return new TopBody(mass, 0, 0, 0, 0, 0);
  }

  private static double first(BeamModel beam) {
    return beam.modes(Plane.FORE_AFT, 1).get(0).frequency();
  }

  private static double hertz(double stiffness, double mass) {
    return Math.sqrt(stiffness / mass) / (2 * Math.PI);
  }

  private static double cantilever(int mode, double perLength) {
    return hertz(Math.pow(ROOTS[mode] / LENGTH, 4) * EI, perLength);
  }

  @Test
  void aUniformCantileverHasItsKnownModes() {
    List<Mode> modes =
        beam(tube(Part.TOWER, 0, LENGTH, 8000), TopBody.NONE, CLAMPED, Water.NONE)
            .weightless()
            .modes(Plane.SIDE_SIDE, 3);
    for (int i = 0; i < 3; i++) {
      assertEquals(1, modes.get(i).frequency() / cantilever(i, PER_LENGTH), 1e-4);
      assertEquals(0.25, modes.get(i).modalMass() / (PER_LENGTH * LENGTH), 2e-4);
    }
    assertEquals(0.339523, modes.get(0).deflection(LENGTH / 2), 1e-5);
    assertEquals(1.376505, modes.get(0).slope(LENGTH) * LENGTH, 1e-5);
    assertEquals(ROOTS[0] * ROOTS[0], modes.get(0).curvature(0) * LENGTH * LENGTH, 1e-3);
  }

  @Test
  void aBladeIsACantilever() {
    Mode mode =
        BeamModel.cantileverMode(
            new double[] {0, 30, LENGTH},
            new double[] {PER_LENGTH, PER_LENGTH, PER_LENGTH},
            new double[] {EI, EI, EI});
    assertEquals(1, mode.frequency() / cantilever(0, PER_LENGTH), 1e-6);
  }

  @Test
  void waterAddsTheMassThatItDisplaces() {
    BeamModel wet =
        beam(
            tube(Part.PILE, -LENGTH - 20, 0, 8000),
            TopBody.NONE,
            new Footing.Clamped(-LENGTH),
            new Water(LENGTH, 1025, 1));
    double added = 1025 * Math.PI / 4 * 25;
    assertEquals(1, first(wet.weightless()) / cantilever(0, PER_LENGTH + added), 1e-6);
  }

  @Test
  void gravitySoftensAsInTheBeamColumn() {
    double load = 3e6 * Support.GRAVITY;
    double k = Math.sqrt(load / EI);
    double stiffness = load * k / (Math.tan(k * LENGTH) - k * LENGTH);
    assertEquals(1, first(spring(0, point(3e6), CLAMPED)) / hertz(stiffness, 3e6), 1e-6);
  }

  @Test
  void aColumnFallsAtGreenhillsWeight() {
    double density = 7.837347 * EI / Math.pow(LENGTH, 3) / Support.GRAVITY / PER_LENGTH * 8000;
    assertTrue(
        first(beam(tube(Part.TOWER, 0, LENGTH, 0.997 * density), TopBody.NONE, CLAMPED, Water.NONE))
            > 0);
    assertThrows(
        StructureException.class,
        () ->
            first(
                beam(
                    tube(Part.TOWER, 0, LENGTH, 1.003 * density),
                    TopBody.NONE,
                    CLAMPED,
                    Water.NONE)));
  }

  @Test
  void aBodyAboveTheTopActsThroughItsArm() {
    double arm = 6;
    double flexibility = (Math.pow(LENGTH + arm, 3) - Math.pow(arm, 3)) / (3 * EI);
    BeamModel beam = spring(0, new TopBody(3e5, 0, arm, 0, 0, 0), CLAMPED).weightless();
    assertEquals(1, first(beam) / hertz(1 / flexibility, 3e5), 1e-6);
  }

  @Test
  void aBendingBladeIsASprungMassWhoseOwnModeIsNotListed() {
    double tower = 3 * EI / Math.pow(LENGTH, 3);
    double sprung = 5e4;
    for (double blade : new double[] {tower / 20, tower}) {
      double sum = (tower + blade) / 2.5e5 + blade / sprung;
      double root = Math.sqrt(sum * sum - 4 * tower * blade / (2.5e5 * sprung));
      double squared = (sum + (blade < tower ? root : -root)) / 2;
      BeamModel beam =
          spring(0, point(3e5), CLAMPED)
              .weightless()
              .withBlades(List.of(new BladeMode(Plane.FORE_AFT, sprung, blade, sprung, 0)));
      assertEquals(1, first(beam) / hertz(squared, 1), 1e-6);
    }
  }

  @Test
  void theInertiaInPitchActsOnlyForeAft() {
    BeamModel beam = spring(0, new TopBody(0, 0, 0, 1e7, 4e7, 0), CLAMPED);
    assertEquals(1, first(beam) / hertz(EI / LENGTH, 4e7), 1e-5);
    assertEquals(
        1, beam.modes(Plane.SIDE_SIDE, 1).get(0).frequency() / hertz(EI / LENGTH, 1e7), 1e-5);
  }

  @Test
  void mudlineSpringsAddTheirFlexibility() {
    double lateral = 2e9;
    double rocking = 2e11;
    double coupling = -1.2e10;
    double soil =
        (rocking - 2 * coupling * LENGTH + lateral * LENGTH * LENGTH)
            / (lateral * rocking - coupling * coupling);
    double flexibility = soil + Math.pow(LENGTH, 3) / (3 * EI);
    Footing springs = new Footing.Springs(0, lateral, rocking, coupling);
    assertEquals(
        1, first(spring(0, point(3e5), springs).weightless()) / hertz(1 / flexibility, 3e5), 1e-6);
  }

  @Test
  void aLongPileInLayersIsHetenyisBeam() {
    double k = 4e8;
    double beta = Math.pow(k / (4 * EI), 0.25);
    double soil = 2 * beta / k * (1 + 2 * beta * LENGTH + 2 * Math.pow(beta * LENGTH, 2));
    double flexibility = soil + Math.pow(LENGTH, 3) / (3 * EI);
    Footing layers =
        new Footing.Layers(0, List.of(new Footing.Layer(7, k, k), new Footing.Layer(70, k, k)));
    assertEquals(
        1, first(spring(-60, point(3e5), layers).weightless()) / hertz(1 / flexibility, 3e5), 5e-4);
  }

  @Test
  void elasticSoilFollowsTheSofterOfItsTwoFits() {
    HalfSpace soil = new HalfSpace(50e6, 0.25, HalfSpace.Growth.CONSTANT);
    double ratio = EI / (Math.PI / 64 * Math.pow(5, 4)) / 50e6;
    Footing.Springs endless = soil.springs(List.of(tube(Part.PILE, -100, 10, 8000)), 0);
    Footing.Springs stub = soil.springs(List.of(tube(Part.PILE, -5, 10, 8000)), 0);
    assertEquals(
        1, endless.rocking() / (1.5 * Math.pow(ratio, 0.73) * 50e6 * Math.pow(2.5, 3)), 1e-6);
    assertEquals(1, stub.lateral() / (6.4 * 50e6 * 2.5), 1e-6);
    assertEquals(1, stub.coupling() / (-7.1 * 50e6 * 2.5 * 2.5), 1e-6);
  }

  @Test
  void stationsHoldTheSteelTheGroutAndThePointMasses() {
    Segment sleeve = new Segment(Part.TRANSITION_PIECE, 10, 30, 5.3, 5.3, 0.05, 0.05, 210e9, 8000);
    Support support =
        new Support(
            List.of(tube(Part.PILE, -10, 20, 8000), sleeve),
            List.of(new LumpedMass(30, 1234)),
            2400,
            TopBody.NONE,
            CLAMPED,
            Water.NONE);
    double sleeveMass = 20 * 8000 * Math.PI * 0.05 * 5.25;
    double grout = 10 * 2400 * Math.PI / 4 * (5.2 * 5.2 - 25);
    assertEquals(
        20 * PER_LENGTH + sleeveMass + grout + 1234,
        BeamModel.of(support).stations().stream().mapToDouble(Station::mass).sum(),
        1e-6);
    assertEquals(30 * PER_LENGTH, support.masses().get(Part.PILE), 1e-6);
  }
}
