package org.leeway.kriging;

import java.util.Arrays;
import org.leeway.formula.DifferentiableFunction;
import org.leeway.linear.Elementwise;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;

/**
 * A Kriging model of transformed responses, as a function that formulas can call. Its value is the
 * posterior's median, which without a transform is the mean. Immutable and thread-safe.
 */
public final class Surrogate implements DifferentiableFunction {
  private final TrainingSet data;
  private final Transform transform;
  private final Kriging model;

  private Surrogate(TrainingSet data, Transform transform, Kriging model) {
    this.data = data;
    this.transform = transform;
    this.model = model;
  }

  /**
   * Fits one. Hyperparameters are those of the transformed responses, and known noise is carried
   * over to first order.
   *
   * @throws KrigingException as {@link Kriging#fit} does, or if a response has no logarithm
   */
  public static Surrogate fit(
      TrainingSet data,
      Transform transform,
      KrigingSettings settings,
      Workers workers,
      Progress progress) {
    TrainingSet fitted = transform == Transform.LOG ? logarithms(data) : data;
    return new Surrogate(data, transform, Kriging.fit(fitted, settings, workers, progress));
  }

  static TrainingSet logarithms(TrainingSet data) {
    if (Arrays.stream(data.y).anyMatch(y -> y <= 0)) {
      throw new KrigingException("A log transform needs responses above 0. Fit without it.");
    }
    double[] noise = new double[data.size()];
    Arrays.setAll(noise, point -> data.noise[point] / data.y[point] / data.y[point]);
    return TrainingSet.of(data.x, Arrays.stream(data.y).map(StrictMath::log).toArray())
        .withNoise(noise);
  }

  /** The data as it was given. */
  public TrainingSet data() {
    return data;
  }

  /** The transform. */
  public Transform transform() {
    return transform;
  }

  /** The model of the transformed responses. */
  public Kriging model() {
    return model;
  }

  @Override
  public int arity() {
    return data.dimension();
  }

  @Override
  public boolean isCheap() {
    return true;
  }

  @Override
  public void evaluate(double[][] x, int count, double[] out) {
    model.mean(x, count, out);
    for (int point = 0; transform != Transform.NONE && point < count; point++) {
      out[point] = response(out[point]);
    }
  }

  @Override
  public double gradient(double[] point, double[] gradientOut) {
    double value = response(model.meanGradient(point, gradientOut));
    if (transform == Transform.LOG) {
      Elementwise.scale(value, gradientOut, 0, arity());
    }
    return value;
  }

  /** Writes the posterior's standard deviations, in the unit of the responses. */
  public void deviation(double[][] x, int count, double[] out) {
    double[] mean = new double[count];
    model.predict(x, count, mean, out);
    for (int point = 0; point < count; point++) {
      out[point] = deviation(mean[point], out[point]);
    }
  }

  /** The standard deviation of a response whose transform is normal. */
  double deviation(double mean, double variance) {
    return transform == Transform.LOG
        ? StrictMath.exp(mean + variance / 2) * Math.sqrt(StrictMath.expm1(variance))
        : Math.sqrt(variance);
  }

  /** Takes a value of the {@link #model} back to a response. Quantiles stay quantiles. */
  public double response(double transformed) {
    return transform == Transform.LOG ? StrictMath.exp(transformed) : transformed;
  }
}
