package org.leeway.coupled.internal.rotor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.leeway.coupled.internal.model.Curve;
import org.leeway.coupled.internal.model.PerformanceTable;
import org.leeway.coupled.internal.model.RotorDesign;
import org.leeway.coupled.internal.model.Samples;

class RotorTest {
  private static final double DISC = 0.5 * 1.2 * Math.PI * 2500;

  private static RotorModel tabulated(RotorDesign.Blade blade, double cone) {
    double[] ratios = {4, 8};
    double[] pitches = {0, 0.2};
    double[][] thrust = {{0.4, 0.2}, {0.8, 0.4}};
    double[][] power = {{0.2, 0.1}, {0.5, 0.2}};
    Optional<PerformanceTable> table =
        Optional.of(PerformanceTable.of(ratios, pitches, thrust, power));
    return new RotorModel(
        new RotorDesign(3, 50, 0, cone, cone, List.of(), table, blade, 1.2), Samples.nacelle(1));
  }

  private static RotorDesign.Blade uniform(OptionalDouble flapFrequency) {
    return new RotorDesign.Blade(
        50 * 200,
        Curve.constant(1),
        Optional.of(Curve.constant(2e9)),
        Optional.of(Curve.constant(8e9)),
        flapFrequency,
        0.01);
  }

  @Test
  void glauertsOptimumRotorHasHisPower() {
    // So many blades have no loss at the tip. Glauert's Cp at a ratio of 7.5 is 0.582.
    RotorModel model =
        new RotorModel(Samples.rotor(3000, 1.2, Samples.rigidBlade(1)), Samples.nacelle(1));
    SteadyRotor.Loads loads = new SteadyRotor(model).loads(10, 1.5, 0);
    assertEquals(0.582, loads.torque() * 1.5 / (DISC * 1000), 0.006);
    assertEquals(8.0 / 9, loads.thrust() / (DISC * 100), 0.02);
  }

  @Test
  void aTableGivesItsOwnCoefficientsWhateverTheConeAndTilt() {
    SteadyRotor.Loads loads =
        new SteadyRotor(tabulated(Samples.rigidBlade(1), 0.1)).loads(10, 1.2, 0.1);
    assertEquals(0.45, loads.thrust() / (DISC * 100), 1e-8);
    assertEquals(0.25, loads.torque() * 1.2 / (DISC * 1000), 1e-8);
  }

  @Test
  void aUniformBladeHasTheCantileversFrequencies() {
    RotorModel model = tabulated(uniform(OptionalDouble.empty()), 0);
    double scale = Math.sqrt(2e9 / (200 * Math.pow(50, 4)));
    double[] frequencies = model.bladeFrequencies();
    assertEquals(3.51602, frequencies[0] / scale, 0.001);
    assertEquals(2 * 3.51602, frequencies[1] / scale, 0.002);
    assertEquals(22.0345, frequencies[2] / scale, 0.02);
    assertEquals(1.193, model.blade.modes[0].stiffening(), 0.002, "Southwell's coefficient");
  }

  @Test
  void aGivenFlapFrequencyScalesTheStiffness() {
    double[] frequencies = tabulated(uniform(OptionalDouble.of(0.5)), 0).bladeFrequencies();
    assertEquals(Math.PI, frequencies[0], 1e-6);
  }

  @Test
  void theQuickAnglesAreAsCloseAsTheySay() {
    for (double angle = -3.1; angle < 3.1; angle += 0.01) {
      assertEquals(angle, QuickMath.atan2(3 * Math.sin(angle), 3 * Math.cos(angle)), 2e-5);
      assertEquals(Math.sin(300 * angle), QuickMath.sin(300 * angle), 1e-9);
    }
  }

  @Test
  void theFiltersHaveTheirStepResponses() {
    LowPass first = LowPass.firstOrder(0.01, 2, 0);
    LowPass second = new LowPass(0.01, 2, OptionalDouble.of(1), 0);
    for (int i = 0; i < 100; i++) {
      first.pass(1);
      second.pass(1);
    }
    // The input rose in the middle of the first step, 1.005 s ago.
    assertEquals(1 - Math.exp(-2.01), first.pass(1), 1e-4);
    assertEquals(1 - 3.01 * Math.exp(-2.01), second.pass(1), 1e-4);
  }
}
