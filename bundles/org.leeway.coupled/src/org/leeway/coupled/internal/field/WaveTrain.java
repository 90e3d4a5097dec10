package org.leeway.coupled.internal.field;

import static org.leeway.structure.internal.Support.GRAVITY;

import java.util.ArrayList;
import java.util.List;
import org.leeway.coupled.internal.model.Scenario;
import org.leeway.coupled.internal.model.Sea;
import org.leeway.probability.RandomStream;

/** Airy waves whose frequencies are harmonics of one period. Immutable. */
public final class WaveTrain {
  /** In rad/s. Shorter waves are left out, unless they are within three times the peak's. */
  private static final double CUT_OFF = 3;

  /** A wave whose surface at the origin is the real part of (re + i im) exp(i frequency t). */
  public record Wave(
      int harmonic, double frequency, double number, double depth, double re, double im) {
    /** The horizontal speed at an elevation, per unit of the surface's. */
    public double horizontal(double z) {
      return frequency * (decay(z) + decay(-2 * depth - z)) / (1 - decay(-2 * depth));
    }

    /** The vertical speed likewise, which leads the surface by a quarter of a period. */
    public double vertical(double z) {
      return frequency * (decay(z) - decay(-2 * depth - z)) / (1 - decay(-2 * depth));
    }

    /** The dynamic pressure over the water's density, per unit of the surface's elevation. */
    public double pressure(double z) {
      return horizontal(z) * frequency / number;
    }

    /** The same wave, with its origin moved a distance along its travel. */
    public Wave at(double distance) {
      return times(StrictMath.cos(number * distance), -StrictMath.sin(number * distance));
    }

    /** The same wave with its amplitude multiplied by a complex number. */
    public Wave times(double a, double b) {
      return new Wave(harmonic, frequency, number, depth, re * a - im * b, re * b + im * a);
    }

    /** Adds the response to this wave to a series, given its complex transfer function. */
    public void addTo(Synthesis synthesis, int series, double a, double b) {
      synthesis.add(harmonic, series, re * a - im * b, re * b + im * a);
    }

    private double decay(double z) {
      return number * z < -40 ? 0 : StrictMath.exp(number * z);
    }
  }

  private final List<Wave> waves = new ArrayList<>();
  private final double period;

  /** The waves with the complex amplitudes {@code [harmonic][re, im]}. */
  public WaveTrain(double[][] amplitudes, double period, double depth) {
    this.period = period;
    for (int k = 1; k < amplitudes.length; k++) {
      if (Math.abs(amplitudes[k][0]) + Math.abs(amplitudes[k][1]) > 1e-9) {
        double frequency = 2 * Math.PI * k / period;
        double number = waveNumber(frequency, depth);
        waves.add(new Wave(k, frequency, number, depth, amplitudes[k][0], amplitudes[k][1]));
      }
    }
  }

  /** Draws a scenario's waves: the spectrum's amplitudes, with random phases. */
  public static WaveTrain of(Scenario scenario, double depth) {
    Sea sea = scenario.sea();
    double step = 2 * Math.PI / scenario.period();
    double highest = Math.max(CUT_OFF, 3 * 2 * Math.PI / sea.peakPeriod());
    int count = Math.min((int) (highest / step) + 1, PeriodicSeries.samples(scenario.period()) / 2);
    RandomStream random = RandomStream.of(scenario.seed(), 0);
    double[][] amplitudes = new double[sea.height() > 0 ? count : 0][2];
    for (int k = 1; k < amplitudes.length; k++) {
      double amplitude = Math.sqrt(2 * sea.density(k * step) * step);
      double phase = 2 * Math.PI * random.nextOpenUniform();
      amplitudes[k][0] = amplitude * StrictMath.cos(phase);
      amplitudes[k][1] = amplitude * StrictMath.sin(phase);
    }
    return new WaveTrain(amplitudes, scenario.period(), depth);
  }

  /** Solves frequency^2 = g k tanh(k depth) by Newton's method. */
  static double waveNumber(double frequency, double depth) {
    double deep = frequency * frequency * depth / GRAVITY;
    double x = deep / Math.sqrt(StrictMath.tanh(deep));
    for (int i = 0; i < 4; i++) {
      double tanh = StrictMath.tanh(x);
      x -= (x * tanh - deep) / (tanh + x * (1 - tanh * tanh));
    }
    return x / depth;
  }

  /** Tells each wave's share in some series. */
  @FunctionalInterface
  public interface Response {
    /** Calls {@link Wave#addTo} for each series. */
    void add(Wave wave, Synthesis synthesis);
  }

  /** So many series that depend linearly on the waves. */
  public PeriodicSeries series(int count, Response response) {
    if (waves.isEmpty()) {
      return new PeriodicSeries(new float[1][count], period);
    }
    Synthesis synthesis = new Synthesis(PeriodicSeries.samples(period), count);
    waves.forEach(wave -> response.add(wave, synthesis));
    return new PeriodicSeries(synthesis.transform(), period);
  }
}
