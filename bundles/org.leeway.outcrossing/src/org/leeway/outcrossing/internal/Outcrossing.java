package org.leeway.outcrossing.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.leeway.linear.Elementwise;
import org.leeway.parallel.Progress;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.reliability.DesignPoint;
import org.leeway.reliability.DifferentiableLimitState;
import org.leeway.reliability.Form;
import org.leeway.reliability.FormResult;
import org.leeway.reliability.FormSettings;
import org.leeway.reliability.ReliabilityProblem;

/**
 * The rate at which a mode's response to turbulent wind crosses a level, by FORM on a
 * Karhunen-Lo&egrave;ve expansion of the wind (HIPERWIND D4.2, sections 4.1.4 and 4.2.5). It is
 * &omega; exp(-&beta;&sup2;/2) / 2&pi;, where &omega; is how fast the design point turns with time.
 * Immutable.
 */
public final class Outcrossing {
  /** The window is longer than the memory by the steps over which the turning is measured. */
  private static final int SHIFTS = 2;

  private static final int FURTHER_STARTS = 6;
  private static final double SAME_POINT = 0.2;
  private static final double DIFFERENCE = 1e-5;

  private final Wind wind;
  private final Oscillator oscillator;
  private final double[] memory;
  private final KarhunenLoeve expansion;
  private final JointDistribution factors;

  private Outcrossing(Wind wind, Oscillator oscillator, int terms) {
    this.wind = wind;
    this.oscillator = oscillator;
    memory = oscillator.memory();
    expansion = KarhunenLoeve.of(wind, oscillator, memory.length + SHIFTS, terms);
    JointDistribution.Builder builder = JointDistribution.builder(Families.builtIn());
    DistributionSpec normal = DistributionSpec.parse("normal(mean=0, sd=1)");
    IntStream.range(0, expansion.terms()).forEach(k -> builder.variable("a" + k, normal));
    factors = builder.build();
  }

  /** Expands the wind in at most so many terms, over the time that the mode remembers. */
  public static Outcrossing of(Wind wind, Oscillator oscillator, int terms) {
    return new Outcrossing(wind, oscillator, terms);
  }

  /** The number of terms. */
  public int terms() {
    return expansion.terms();
  }

  /** The share of the wind's variance that they hold. */
  public double windKept() {
    return expansion.kept();
  }

  /** Searches from the mean wind and from random ones; nothing if no search converged. */
  public Optional<Crossing> at(double level, long seed, Progress progress) {
    ReliabilityProblem problem = ReliabilityProblem.of(factors, new Margin(level));
    List<DesignPoint> found = new ArrayList<>();
    long[] calls = new long[FURTHER_STARTS + 1];
    for (int attempt = 0; attempt <= FURTHER_STARTS; attempt++) {
      double[] start = new double[terms()];
      if (attempt > 0) {
        RandomStream.of(seed, attempt).fillStandardNormal(start, start.length);
      }
      FormResult search =
          Form.searchFrom(problem, start, FormSettings.defaults().withFurtherStarts(0), progress);
      calls[attempt] = search.calls();
      search
          .designPoint()
          .filter(
              point ->
                  found.stream()
                      .noneMatch(other -> MathArrays.distance(point.u(), other.u()) < SAME_POINT))
          .ifPresent(found::add);
    }
    found.sort(Comparator.comparingDouble(point -> Math.abs(point.beta())));
    return found.stream()
        .findFirst()
        .map(
            best ->
                crossing(
                    best,
                    found.stream().skip(1).mapToDouble(DesignPoint::beta).toArray(),
                    Arrays.stream(calls).sum()));
  }

  private Crossing crossing(DesignPoint point, double[] rivals, long calls) {
    double[] gusts = expansion.gusts(point.u());
    double[] byWind = gradientByWind(gusts);
    double[] now = expansion.pullBack(byWind, 0);
    double once = 1 - MathArrays.cosAngle(now, expansion.pullBack(byWind, 1));
    double twice = 1 - MathArrays.cosAngle(now, expansion.pullBack(byWind, SHIFTS));
    // Richardson's combination of two shifts removes the error of the second order in the step.
    double turning = Math.sqrt(Math.max(0, (16 * once - twice) / 6)) / oscillator.step();
    int last = memory.length - 1;
    return new Crossing(
        turning / (2 * Math.PI) * Math.exp(-point.beta() * point.beta() / 2),
        point.beta(),
        rivals,
        Elementwise.dot(now, now, 0, now.length) / expansion.fullVariance(byWind),
        IntStream.rangeClosed(0, last).mapToDouble(k -> (k - last) * oscillator.step()).toArray(),
        IntStream.rangeClosed(0, last).mapToDouble(k -> wind.mean() + gusts[last - k]).toArray(),
        calls);
  }

  private double load(double gust) {
    return oscillator.load().applyAsDouble(wind.mean() + gust, wind.mean());
  }

  private double[] gradientByWind(double[] gusts) {
    double step = DIFFERENCE * wind.sd();
    double[] gradient = new double[memory.length];
    Arrays.setAll(
        gradient, k -> memory[k] * (load(gusts[k] + step) - load(gusts[k] - step)) / (2 * step));
    return gradient;
  }

  /** The level less the response at the end of the window. */
  private final class Margin implements DifferentiableLimitState {
    private final double level;

    Margin(double level) {
      this.level = level;
    }

    @Override
    public void evaluate(double[][] x, int count, double[] out) {
      for (int i = 0; i < count; i++) {
        int point = i;
        out[i] = of(expansion.gusts(Arrays.stream(x).mapToDouble(row -> row[point]).toArray()));
      }
    }

    @Override
    public double gradient(double[] point, double[] gradientOut) {
      double[] gusts = expansion.gusts(point);
      double[] byFactors = expansion.pullBack(gradientByWind(gusts), 0);
      Arrays.setAll(gradientOut, k -> -byFactors[k]);
      return of(gusts);
    }

    private double of(double[] gusts) {
      double response = 0;
      for (int k = 0; k < memory.length; k++) {
        response += memory[k] * load(gusts[k]);
      }
      return level - response;
    }
  }
}
