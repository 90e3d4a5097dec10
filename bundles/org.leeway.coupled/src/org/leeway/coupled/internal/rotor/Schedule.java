package org.leeway.coupled.internal.rotor;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.leeway.coupled.internal.model.ControlDesign;
import org.leeway.coupled.internal.model.Curve;

/** A controller's set points and the rotor's steady states by wind speed. Immutable. */
public final class Schedule {
  private static final double WIND_STEP = 0.25;
  private static final int WINDS = 200;

  /** Of the speed loop on the torque, where the model gives no gains: rad/s, and a ratio. */
  private static final double TORQUE_LOOP_FREQUENCY = 0.15;

  private static final double TORQUE_LOOP_DAMPING = 0.7;

  final ControlDesign control;
  final ControlDesign.Gains torqueGains;

  /** The rotor speed per unit of wind speed below rated. */
  final double speedPerWind;

  /** The k of the torque k omega^2 that holds it. */
  final double torqueConstant;

  final Curve lowestPitch;
  private final Curve pitch;
  private final Curve thrust;
  private final Curve torque;

  /** Finds the steady states from the rotor's aerodynamics. */
  public Schedule(RotorModel model, ControlDesign control) {
    this.control = control;
    SteadyRotor rotor = new SteadyRotor(model);
    double radius = model.design.radius();
    double fine = control.pitch().minimum();
    double ratio =
        control
            .torque()
            .tipSpeedRatio()
            .orElseGet(() -> best(r -> r * rotor.loads(1, r / radius, fine).torque(), 2, 14));
    speedPerWind = ratio / radius;
    torqueConstant = rotor.loads(1, speedPerWind, fine).torque() / (speedPerWind * speedPerWind);
    double stiffness = model.spinInertia() * TORQUE_LOOP_FREQUENCY;
    torqueGains =
        control
            .torque()
            .gains()
            .orElse(
                new ControlDesign.Gains(
                    2 * TORQUE_LOOP_DAMPING * stiffness, TORQUE_LOOP_FREQUENCY * stiffness));
    Curve unshaved = byWind(wind -> ratedPitch(rotor, wind, fine));
    double peak =
        Arrays.stream(winds())
            .map(wind -> rotor.loads(wind, speed(wind), unshaved.at(wind)).thrust())
            .max()
            .orElseThrow();
    lowestPitch = byWind(wind -> lowestPitch(rotor, wind, peak * control.pitch().thrustLimit()));
    pitch = byWind(wind -> ratedPitch(rotor, wind, lowestPitch.at(wind)));
    thrust = byWind(wind -> rotor.loads(wind, speed(wind), pitch.at(wind)).thrust());
    torque = byWind(wind -> rotor.loads(wind, speed(wind), pitch.at(wind)).torque());
  }

  /** What was scheduled. */
  public ControlDesign control() {
    return control;
  }

  /** The steady rotor speed. */
  public double speed(double wind) {
    return QuickMath.clamp(
        speedPerWind * wind, control.torque().minimumSpeed(), control.ratedSpeed());
  }

  /** The steady pitch. */
  public double pitch(double wind) {
    return pitch.at(wind);
  }

  /** The steady thrust. */
  public double thrust(double wind) {
    return thrust.at(wind);
  }

  /** The steady torque. */
  public double torque(double wind) {
    return QuickMath.clamp(torque.at(wind), 0, control.ratedTorque());
  }

  /** The pitch from a floor up that holds the torque to the rated one. */
  private double ratedPitch(SteadyRotor rotor, double wind, double floor) {
    return lastPitch(
        floor, p -> rotor.loads(wind, speed(wind), p).torque() > control.ratedTorque());
  }

  /** Shaves the peak of the thrust; a tracking controller also pitches for power in light wind. */
  private double lowestPitch(SteadyRotor rotor, double wind, double highestThrust) {
    double fine = control.pitch().minimum();
    double floor =
        control.torque().tracking() && speed(wind) > speedPerWind * wind
            ? best(p -> rotor.loads(wind, speed(wind), p).torque(), fine, fine + Math.toRadians(4))
            : fine;
    return control.pitch().thrustLimit() >= 1
        ? floor
        : lastPitch(floor, p -> rotor.loads(wind, speed(wind), p).thrust() > highestThrust);
  }

  /** The highest pitch that is still too low. Lower ones may pass by stalling, and do not count. */
  private static double lastPitch(double floor, DoublePredicate tooLow) {
    double step = Math.toRadians(2);
    double low = floor + 25 * step;
    while (!tooLow.test(low)) {
      low -= step;
      if (low < floor - step / 2) {
        return floor;
      }
    }
    for (int i = 0; i < 10; i++) {
      step /= 2;
      low += tooLow.test(low + step) ? step : 0;
    }
    return low;
  }

  private static double best(DoubleUnaryOperator gain, double from, double to) {
    double best = from;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= 120; i++) {
      double place = from + (to - from) * i / 120;
      double value = gain.applyAsDouble(place);
      if (value > highest) {
        highest = value;
        best = place;
      }
    }
    return best;
  }

  private static double[] winds() {
    double[] winds = new double[WINDS];
    Arrays.setAll(winds, i -> (i + 1) * WIND_STEP);
    return winds;
  }

  private static Curve byWind(DoubleUnaryOperator value) {
    return Curve.of(winds(), Arrays.stream(winds()).map(value).toArray());
  }
}
