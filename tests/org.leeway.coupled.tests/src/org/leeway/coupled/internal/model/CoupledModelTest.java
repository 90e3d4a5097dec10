package org.leeway.coupled.internal.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.leeway.coupled.internal.Machine;
import org.leeway.coupled.internal.Run;
import org.leeway.coupled.internal.rotor.RotorModel;
import org.leeway.coupled.internal.rotor.Schedule;
import org.leeway.parallel.Progress;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;

class CoupledModelTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final FoundationDesign GROUND = new FoundationDesign.Fixed(0, 0, 0);
  private static final NacelleDesign NACELLE =
      new NacelleDesign(1e5, 0, 0, 0, 40, Samples.TOP, 0, 1e4, 100, 300);
  private static final PreparedRotor ROTOR =
      PreparedRotor.of(Samples.rotor(3, 1.2, Samples.rigidBlade(6000)), NACELLE, Samples.CONTROL);
  private static final CoupledModel MODEL =
      CoupledModel.of(ROTOR, Samples.tower(7850, 1.2e5, 0.02), GROUND);

  private static Scenario scenario(double speed, double deviation, double gridLoss, long seed) {
    Wind wind = new Wind(speed, deviation, 0, 42, Gust.NONE);
    return new Scenario(wind, Sea.STILL, 0, false, gridLoss, 60, 40, seed);
  }

  private static ChannelTable run(Scenario scenario) {
    return MODEL.run(scenario, List.of(), Progress.NONE);
  }

  private static Channel channel(ChannelTable run, String name) {
    return run.find(name).orElseThrow();
  }

  private static double mean(ChannelTable run, String name) {
    return channel(run, name).statistics().mean();
  }

  @Test
  void belowRatedItHoldsItsTipSpeedRatio() {
    double speed = mean(run(scenario(7, 0, NEVER, 1)), "RotSpeed") * Math.PI / 30;
    assertEquals(
        speed * 8 / 7, mean(run(scenario(8, 0, NEVER, 1)), "RotSpeed") * Math.PI / 30, 2e-3);
    assertEquals(Samples.TIP_SPEED_RATIO, speed * Samples.RADIUS / 7, 0.75);
  }

  @Test
  void aboveRatedItHoldsSpeedAndPowerAndTheLoadsBalance() {
    ChannelTable run = run(scenario(16, 0, NEVER, 1));
    assertEquals(1.5 * 30 / Math.PI, mean(run, "RotSpeed"), 0.01);
    assertEquals(2500, mean(run, "GenPwr"), 2);
    double torque = 2500 / 0.95 / 1.5;
    assertEquals(torque, mean(run, "RtAeroMxh") / 1000, 2);
    assertEquals(torque, mean(run, "YawBrMxp"), 0.02 * torque);
    double overhanging = 18 * Samples.G * 40;
    double expected = 80 * mean(run, "RtAeroFxh") / 1000 - overhanging;
    assertEquals(expected, mean(run, "TwrBsMyt"), 0.015 * overhanging);
    double edgewise = channel(run, "RootMxc1").statistics().sd() * Math.sqrt(2);
    assertEquals(6 * Samples.G * 24.5, edgewise, 15, "a blade's weight at half its length");
  }

  @Test
  void aGridLossDropsTheTorqueAndFeathersAfterTheDelay() {
    ChannelTable run = run(scenario(16, 0, 10, 1));
    assertTrue(channel(run, "GenTq").value(99) > 17);
    assertEquals(0, channel(run, "GenTq").value(100));
    Channel pitch = channel(run, "BldPitch1");
    assertEquals(Math.toDegrees(0.1 * 4.8), pitch.value(150) - pitch.value(102), 0.02);
    assertEquals(90, pitch.value(400), 1e-9);
    assertTrue(channel(run, "RotSpeed").value(105) > channel(run, "RotSpeed").value(100));
  }

  @Test
  void aSeedGivesTheSameDigitsOnAnyThreadAndWithAnyChannels() {
    List<ChannelTable> runs =
        LongStream.of(1, 2, 1).parallel().mapToObj(s -> run(scenario(12, 2, NEVER, s))).toList();
    double[] moment = channel(runs.get(0), "TwrBsMyt").values();
    assertArrayEquals(moment, channel(runs.get(2), "TwrBsMyt").values());
    assertNotEquals(moment[0], channel(runs.get(1), "TwrBsMyt").value(0));
    ChannelTable few = MODEL.run(scenario(12, 2, NEVER, 1), List.of("TwrBsMyt"), Progress.NONE);
    assertEquals(2, few.channels().size());
    assertArrayEquals(moment, channel(few, "TwrBsMyt").values());
  }

  @Test
  void aStepThatIsTooLongIsFoundOut() {
    RotorDesign.Blade light =
        new RotorDesign.Blade(
            1500,
            Curve.constant(1),
            Optional.of(Curve.constant(1)),
            Optional.empty(),
            OptionalDouble.of(0.8),
            0.01);
    RotorModel rotor = new RotorModel(Samples.rotor(3, 1.2, light), NACELLE);
    Machine machine =
        new Machine(
            rotor, new Schedule(rotor, Samples.CONTROL), Samples.tower(7850, 1e5, 0.01), GROUND);
    Scenario breeze = scenario(8, 0, NEVER, 1);
    assertTrue(machine.substeps() > 2);
    assertTrue(
        Run.of(machine, breeze, machine.substeps()).attempt(List.of(), Progress.NONE).isPresent());
    assertTrue(Run.of(machine, breeze, 1).attempt(List.of(), Progress.NONE).isEmpty());
  }

  @Test
  void aTowerThatBucklesAndAHullThatSinksAreRefused() {
    RunFailure buckling =
        assertThrows(
            RunFailure.class, () -> CoupledModel.of(ROTOR, Samples.tower(7850, 3e7, 0), GROUND));
    assertTrue(buckling.getMessage().contains("cannot stand"), buckling.getMessage());
    RunFailure sinking =
        assertThrows(
            RunFailure.class,
            () -> CoupledModel.of(ROTOR, Samples.tower(7850, 1e5, 0), Samples.spar(8.6e6, 0, 0)));
    assertTrue(sinking.getMessage().contains("draft"), sinking.getMessage());
  }
}
