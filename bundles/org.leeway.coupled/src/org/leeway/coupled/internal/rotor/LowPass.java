package org.leeway.coupled.internal.rotor;

import java.util.OptionalDouble;

/** A low-pass filter, stepped so that it is stable at any corner frequency. */
final class LowPass {
  private final double step;
  private final double frequency;
  private final boolean secondOrder;
  private final double gain;
  private final double friction;
  private double value;
  private double rate;
  private double lastInput;

  /** Of second order if it has a damping ratio. It starts at rest at a value. */
  LowPass(double step, double frequency, OptionalDouble damping, double start) {
    this.step = step;
    this.frequency = frequency;
    secondOrder = damping.isPresent();
    double half = frequency * step / 2;
    friction = 2 * damping.orElse(0) * frequency + frequency * half;
    gain = secondOrder ? step / (1 + friction * step / 2) : 2 * half / (1 + half);
    value = start;
    lastInput = start;
  }

  static LowPass firstOrder(double step, double frequency, double start) {
    return new LowPass(step, frequency, OptionalDouble.empty(), start);
  }

  /** Takes the next input, by the trapezoidal rule, and gives the output. */
  double pass(double input) {
    double gap = (input + lastInput) / 2 - value;
    lastInput = input;
    if (secondOrder) {
      double change = gain * (frequency * frequency * gap - friction * rate);
      value += step * (rate + change / 2);
      rate += change;
    } else {
      value += gain * gap;
    }
    return value;
  }
}
