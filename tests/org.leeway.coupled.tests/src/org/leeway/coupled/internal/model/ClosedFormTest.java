package org.leeway.coupled.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.coupled.internal.model.Samples.G;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.leeway.coupled.internal.Machine;
import org.leeway.coupled.internal.Run;
import org.leeway.coupled.internal.field.WaveTrain;
import org.leeway.coupled.internal.field.WindField;
import org.leeway.parallel.Progress;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.structure.internal.Footing;
import org.leeway.structure.internal.Part;
import org.leeway.structure.internal.Segment;
import org.leeway.structure.internal.Support;
import org.leeway.structure.internal.TopBody;
import org.leeway.structure.internal.Water;

/** Whole runs of simple turbines, against the mechanics of textbooks. */
class ClosedFormTest {
  private static final double BENDING = 210e9 * Math.PI / 64 * (1296 - Math.pow(5.94, 4));
  private static final double STEEL_AREA = Math.PI * 0.03 * 5.97;
  private static final FoundationDesign GROUND = new FoundationDesign.Fixed(0, 0, 0);

  /** The catenary of the sample spar: a = H / w solves 800 - s + a asinh(s / a) = 750. */
  private static final double PARAMETER = catenaryParameter();

  private static final double PULL = 3 * Samples.LINE_WEIGHT * hanging(PARAMETER);
  private static final double FLOATING_MASS = 1025 * Samples.HULL_AREA * Samples.DRAFT - PULL / G;

  private static double hanging(double parameter) {
    return Math.sqrt(200 * (200 + 2 * parameter));
  }

  private static double catenaryParameter() {
    double low = 1;
    double high = 1500;
    for (int i = 0; i < 60; i++) {
      double a = (low + high) / 2;
      double span = 800 - hanging(a) + a * Math.log((hanging(a) + a + 200) / a);
      low = span < 750 ? a : low;
      high = span < 750 ? high : a;
    }
    return low;
  }

  private static Machine spar(double heaveDamping, double lineDrag) {
    double above = 1e5 + 7850 * STEEL_AREA * Samples.TOP;
    return Samples.airless(
        1e5,
        Samples.tower(7850, 1e5, 0.01),
        Samples.spar(FLOATING_MASS - above, heaveDamping, lineDrag));
  }

  private static Channel decay(Machine machine, int coordinate, double seconds, String channel) {
    return Run.of(machine, Samples.calm(seconds), 2 * machine.substeps())
        .startAt(coordinate, 0.2)
        .attempt(List.of(channel), Progress.NONE)
        .orElseThrow()
        .channels()
        .get(1);
  }

  /** The damped angular frequency and the damping ratio, from the first and last whole cycles. */
  private static double[] frequencyAndDamping(Channel channel) {
    List<Double> crossings = new ArrayList<>();
    List<Double> energies = new ArrayList<>();
    double energy = 0;
    for (int i = 1; i < channel.size(); i++) {
      double before = channel.value(i - 1);
      energy += before * before;
      if (before < 0 && channel.value(i) >= 0) {
        crossings.add(0.1 * (i - 1 + before / (before - channel.value(i))));
        energies.add(energy);
        energy = 0;
      }
    }
    int cycles = crossings.size() - 1;
    double decrement = Math.log(energies.get(1) / energies.get(cycles)) / (2 * (cycles - 1));
    return new double[] {
      2 * Math.PI * cycles / (crossings.get(cycles) - crossings.get(0)), decrement / (2 * Math.PI)
    };
  }

  @Test
  void aBareTowerDecaysAtItsFrequencyAndDamping() {
    double perLength = 7850 * STEEL_AREA;
    Machine machine = Samples.airless(1e-3, Samples.tower(7850, 0, 0.01), GROUND);
    double[] found = frequencyAndDamping(decay(machine, 0, 30, "TTDspFA"));
    // It would buckle under its own weight at q L^3 = 7.837 EI.
    double softened = 1 - perLength * G * Math.pow(80, 3) / (7.837 * BENDING);
    double expected = 3.51602 * Math.sqrt(softened * BENDING / (perLength * Math.pow(80, 4)));
    assertEquals(1, found[0] / expected, 0.001);
    assertEquals(0.01, found[1], 0.0002);
  }

  @Test
  void aMassOnALightTowerIsSoftenedByItsWeight() {
    double mass = 8e5;
    Machine machine = Samples.airless(mass, Samples.tower(785, mass, 0), GROUND);
    double tower = 785 * STEEL_AREA * 80;
    double k = Math.sqrt((mass + 0.3 * tower) * G / BENDING);
    double stiffness = BENDING * k * k * k / (Math.tan(80 * k) - 80 * k);
    double[] found = frequencyAndDamping(decay(machine, 0, 30, "TTDspFA"));
    assertEquals(1, found[0] / Math.sqrt(stiffness / (mass + 33.0 / 140 * tower)), 0.001);
    assertEquals(0, found[1], 1e-4, "the scheme neither damps nor excites");
  }

  @Test
  void aFloaterRestsOnItsCatenariesAndDecaysInHeave() {
    Machine machine = spar(2e5, 0);
    ChannelTable rest = Run.simulate(machine, Samples.calm(1), List.of(), Progress.NONE);
    assertEquals(0, rest.find("PtfmHeave").orElseThrow().value(5), 1e-3);
    double tension = Samples.LINE_WEIGHT * (PARAMETER + 200);
    assertEquals(1, rest.find("FAIRTEN2").orElseThrow().value(5) / tension, 2e-4);

    double[] found = frequencyAndDamping(decay(machine, 8, 200, "PtfmHeave"));
    double inertia = FLOATING_MASS + 1025 * Math.PI * 1000 / 12;
    double stiffness = 1025 * G * Samples.HULL_AREA;
    // The lines add about 1.3 % to the stiffness of the waterplane.
    assertEquals(1.0065, found[0] / Math.sqrt(stiffness / inertia), 0.004);
    assertEquals(2e5 / (2 * Math.sqrt(stiffness * inertia)), found[1], 0.0006);
  }

  @Test
  void theDragOfTheLinesDampsTheHull() {
    double without = frequencyAndDamping(decay(spar(0, 0), 8, 200, "PtfmHeave"))[1];
    double with = frequencyAndDamping(decay(spar(0, 2000), 8, 200, "PtfmHeave"))[1];
    assertEquals(0, without, 1e-4);
    assertTrue(with > 0.002, "damping ratio " + with);
  }

  private static ChannelTable inRegularWave(Machine machine, Sea.Stretching stretching, double a) {
    Sea sea = new Sea(1, 12, 1, 0, stretching, Sea.Current.NONE);
    Scenario scenario = new Scenario(Wind.CALM, sea, 0, true, 0, 48, 12, 1);
    double[][] amplitudes = new double[51][2];
    amplitudes[50][0] = a;
    WaveTrain wave = new WaveTrain(amplitudes, 600, machine.depth());
    return new Run(machine, scenario, WindField.of(scenario, 50, 80), wave, machine.substeps())
        .attempt(List.of(), Progress.NONE)
        .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(Sea.Stretching.class)
  void aStiffPileFeelsMorisonsForceInARegularWave(Sea.Stretching stretching) {
    Segment pile = new Segment(Part.PILE, -20, 10, 6, 6, 0.3, 0.3, 2e12, 7850);
    Support support =
        new Support(
            List.of(pile, Samples.tube(Part.TOWER, 10, 80, 7850)),
            List.of(),
            0,
            TopBody.NONE,
            new Footing.Clamped(-20),
            new Water(20, 1025, 0.8));
    Machine machine =
        Samples.airless(
            1e-3, new TowerDesign(support, 0, 0.01), new FoundationDesign.Fixed(1.2, 0.01, 0));
    ChannelTable run = inRegularWave(machine, stretching, 3);
    Channel force = run.find("-ReactFXss").orElseThrow();
    Channel moment = run.find("-ReactMYss").orElseThrow();

    double k = 0.0412479; // From 9.80665 k tanh(20 k) = (2 pi / 12)^2.
    double speed = 3 * 2 * Math.PI / 12 / Math.sinh(20 * k);
    double inertia = 1025 * 1.8 * 9 * Math.PI * speed * 2 * Math.PI / 12;
    // A quarter period before the crest the surface is level, and the water accelerates most.
    assertEquals(1, force.value(90) / (inertia * Math.sinh(20 * k) / k), 0.003);
    double arm = 20 * Math.sinh(20 * k) / k - (Math.cosh(20 * k) - 1) / (k * k);
    assertEquals(1, moment.value(90) / (inertia * arm), 0.003);
    double below = 10 + Math.sinh(40 * k) / (4 * k);
    double wetted =
        switch (stretching) {
          case NONE -> below;
          case WHEELER -> below * 23 / 20;
          case VERTICAL -> below + 3 * Math.pow(Math.cosh(20 * k), 2);
        };
    assertEquals(1, force.value(0) / (0.5 * 1025 * 1.2 * 6 * speed * speed * wetted), 0.005);
  }
}
