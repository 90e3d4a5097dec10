package org.leeway.coupled.internal.rotor;

import static org.leeway.coupled.internal.rotor.QuickMath.clamp;

import java.util.Optional;
import java.util.OptionalDouble;
import org.leeway.coupled.internal.model.ControlDesign;

/**
 * The generator's torque and the collective pitch through one run. The constants are those usual in
 * NREL's reference controller, ROSCO.
 */
public final class Controller {
  /** Above the lowest pitch by this much, the turbine counts as above rated. */
  private static final double SWITCH_PITCH = Math.toRadians(1);

  /** The torque's fastest change in a second, and its highest value, over the rated one. */
  private static final double TORQUE_RATE = 0.3;

  private static final double OVERLOAD = 1.1;

  /** Corner frequencies in rad/s. */
  private static final double WIND_FILTER = 0.21;

  private static final double SMOOTHER_FILTER = 0.63;
  private static final double DRIFT_FILTER = 0.01;

  /** The shifts of the set points, over the rated speed: per pitch, and per power lacking. */
  private static final double SHIFT_PER_PITCH = 1 / Math.toRadians(30);

  private static final double SHIFT_PER_POWER = 0.05;

  private final Schedule schedule;
  private final ControlDesign design;
  private final double step;
  private final boolean parked;
  private final double gridLossTime;
  private final double ratedTorque;
  private final LowPass speedFilter;
  private final LowPass windFilter;
  private final LowPass smoother;
  private final LowPass drift;
  private final Optional<LowPass> tiltFilter;
  private final Optional<LowPass> actuator;
  private double pitchIntegral;
  private double torqueIntegral;
  private double floorIntegral;
  private double command;
  private double pitch;
  private double torque;

  /** Starts in the steady state of a wind speed, or idling. */
  public Controller(
      Schedule schedule, double step, double wind, boolean parked, double gridLossTime) {
    this.schedule = schedule;
    this.step = step;
    this.parked = parked;
    this.gridLossTime = gridLossTime;
    design = schedule.control;
    ratedTorque = design.ratedTorque();
    pitch = parked ? design.shutdown().featheredPitch() : schedule.pitch(wind);
    torque = parked ? 0 : schedule.torque(wind);
    command = pitch;
    pitchIntegral = pitch;
    torqueIntegral = torque;
    floorIntegral = torque;
    speedFilter =
        new LowPass(step, design.filterFrequency(), design.filterDamping(), schedule.speed(wind));
    windFilter = LowPass.firstOrder(step, WIND_FILTER, wind);
    smoother = LowPass.firstOrder(step, SMOOTHER_FILTER, shift(schedule.lowestPitch.at(wind), 0));
    drift = LowPass.firstOrder(step, DRIFT_FILTER, 0);
    tiltFilter = secondOrder(design.pitch().floatingFrequency(), 1, 0);
    actuator = secondOrder(design.pitch().actuatorFrequency(), Math.sqrt(0.5), pitch);
  }

  /** The blades' pitch. */
  public double pitch() {
    return pitch;
  }

  /** The generator's torque, at the rotor shaft. */
  public double torque() {
    return torque;
  }

  /**
   * Takes a step.
   *
   * @param wind the speed through the rotor, which a real controller would estimate
   * @param tiltRate how fast the nacelle tilts downwind
   */
  public void update(double time, double speed, double wind, double tiltRate) {
    if (parked) {
      return;
    }
    ControlDesign.Shutdown shutdown = design.shutdown();
    double sinceLoss = time - gridLossTime + 1e-9;
    if (sinceLoss > shutdown.delay()) {
      double turning = Math.min(step, sinceLoss - shutdown.delay());
      pitch = Math.min(shutdown.featheredPitch(), pitch + shutdown.rate() * turning);
    } else {
      produce(speedFilter.pass(speed), windFilter.pass(wind), tiltRate);
    }
    if (sinceLoss >= 0) {
      torque = 0;
    }
  }

  private void produce(double speed, double wind, double tiltRate) {
    double lowest = schedule.lowestPitch.at(wind);
    double limit =
        design.torque().constantPower()
            ? Math.min(OVERLOAD, design.ratedSpeed() / Math.max(speed, 1e-3)) * ratedTorque
            : ratedTorque;
    double pitchTarget = design.ratedSpeed();
    double wanted;
    if (design.torque().tracking()) {
      // The smoother keeps the two loops from fighting: one's set point backs off as the other
      // acts.
      double lacking = 1 - torque * speed / (ratedTorque * design.ratedSpeed());
      double shift = smoother.pass(shift(lowest, lacking));
      pitchTarget -= Math.min(shift, 0);
      double target = schedule.speed(wind) - Math.max(shift, 0);
      wanted = holdSpeed(speed - Math.max(target, design.torque().minimumSpeed()), 0, limit);
    } else {
      wanted = followCurve(speed, command >= lowest + SWITCH_PITCH, limit);
    }
    double most = TORQUE_RATE * ratedTorque * step;
    torque = clamp(wanted, torque - most, torque + most);
    turnBlades(speed - pitchTarget, lowest, tiltRate);
  }

  private double shift(double lowest, double lacking) {
    return design.ratedSpeed() * (SHIFT_PER_PITCH * (pitch - lowest) - SHIFT_PER_POWER * lacking);
  }

  /** k omega^2, with loops that hold the lowest and the rated speed. */
  private double followCurve(double speed, boolean aboveRated, double limit) {
    double curve = Math.min(schedule.torqueConstant * speed * speed, ratedTorque);
    double knee =
        Math.min(schedule.torqueConstant * design.ratedSpeed() * design.ratedSpeed(), ratedTorque);
    double holding = holdSpeed(speed - design.ratedSpeed(), knee, ratedTorque);
    double lowest = design.torque().minimumSpeed();
    double floor = schedule.torqueConstant * lowest * lowest;
    ControlDesign.Gains gains = schedule.torqueGains;
    floorIntegral = clamp(floorIntegral + gains.integral() * (speed - lowest) * step, 0, floor);
    double easing = floorIntegral + gains.proportional() * (speed - lowest);
    if (aboveRated) {
      return limit;
    }
    return holding > knee ? holding : easing < floor ? Math.max(easing, 0) : curve;
  }

  private double holdSpeed(double excess, double lowest, double highest) {
    ControlDesign.Gains gains = schedule.torqueGains;
    torqueIntegral = clamp(torqueIntegral + gains.integral() * excess * step, lowest, highest);
    return clamp(torqueIntegral + gains.proportional() * excess, lowest, highest);
  }

  private void turnBlades(double excess, double lowest, double tiltRate) {
    ControlDesign.Pitch loop = design.pitch();
    double highest = design.shutdown().featheredPitch();
    pitchIntegral =
        clamp(pitchIntegral + loop.integral().at(pitch) * excess * step, lowest, highest);
    double wanted = clamp(pitchIntegral + loop.proportional().at(pitch) * excess, lowest, highest);
    double tilting = tiltFilter.isPresent() ? tiltFilter.get().pass(tiltRate) : tiltRate;
    wanted = clamp(wanted + loop.floatingGain() * (tilting - drift.pass(tilting)), lowest, highest);
    double most = loop.rate() * step;
    command = clamp(wanted, command - most, command + most);
    pitch = actuator.isPresent() ? Math.max(actuator.get().pass(command), loop.minimum()) : command;
  }

  private Optional<LowPass> secondOrder(OptionalDouble frequency, double damping, double start) {
    return frequency.isPresent()
        ? Optional.of(new LowPass(step, frequency.getAsDouble(), OptionalDouble.of(damping), start))
        : Optional.empty();
  }
}
