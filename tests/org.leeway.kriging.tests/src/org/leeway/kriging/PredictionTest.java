package org.leeway.kriging;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With fixed hyperparameters, against the textbook's bordered system, solved by Commons Math. */
class PredictionTest {
  private static final double[] LENGTHS = {0.2, 0.35};
  private static final double VARIANCE = 1.7;
  private static final double NUGGET = 0.003;
  private static final int SIZE = 25;
  private static final TrainingSet DATA =
      Cases.wavy(SIZE).withNoise(IntStream.range(0, SIZE).mapToDouble(i -> i % 3 * 0.01).toArray());

  static Stream<KrigingSettings> forms() {
    KrigingSettings fixed =
        KrigingSettings.defaults()
            .withFixed(Hyperparameters.of(LENGTHS, VARIANCE).withNugget(NUGGET));
    return Stream.of(Trend.values())
        .flatMap(trend -> Stream.of(Kernel.values()).map(fixed.withTrend(trend)::withKernel));
  }

  private static double prior(Kernel kernel, double[] a, double[] b) {
    double h = Math.hypot((a[0] - b[0]) / LENGTHS[0], (a[1] - b[1]) / LENGTHS[1]);
    return VARIANCE
        * switch (kernel) {
          case EXPONENTIAL -> Math.exp(-h);
          case MATERN_3_2 -> (1 + Math.sqrt(3) * h) * Math.exp(-Math.sqrt(3) * h);
          case MATERN_5_2 -> (1 + Math.sqrt(5) * h + 5 * h * h / 3) * Math.exp(-Math.sqrt(5) * h);
          default -> Math.exp(-h * h / 2);
        };
  }

  /** The covariances with the training points, then the trend's terms. */
  private static double[] border(KrigingSettings form, double[] p) {
    List<Double> border = new ArrayList<>();
    for (int i = 0; i < SIZE; i++) {
      border.add(prior(form.kernel(), p, Cases.point(DATA.x, i)));
    }
    List<Double> terms = List.of(1.0, p[0], p[1], p[0] * p[0], p[0] * p[1], p[1] * p[1]);
    border.addAll(terms.subList(0, new int[] {0, 1, 3, 6}[form.trend().ordinal()]));
    return border.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static RealMatrix inverseOfSystem(KrigingSettings form) {
    int order = border(form, new double[2]).length;
    RealMatrix system = MatrixUtils.createRealMatrix(order, order);
    for (int i = 0; i < SIZE; i++) {
      double[] border = border(form, Cases.point(DATA.x, i));
      border[i] += NUGGET + DATA.noise[i];
      system.setRow(i, border);
      system.setColumn(i, border);
    }
    return MatrixUtils.inverse(system);
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  @ParameterizedTest
  @MethodSource("forms")
  void meanVarianceAndCovariance(KrigingSettings form) {
    Kriging model = Kriging.fit(DATA, form);
    RealMatrix inverse = inverseOfSystem(form);
    double[][] a = Cases.uniform(2, 5, 1);
    double[][] b = Cases.uniform(2, 270, 2);
    double[] means = Cases.means(model, b);
    double[] variances = Cases.variances(model, b);
    double[][] covariance = model.covariance(a, 5, b, 270);
    for (int j = 0; j < 270; j += 13) {
      double[] border = border(form, Cases.point(b, j));
      double[] weights = inverse.operate(border);
      assertEquals(dot(DATA.y, weights), means[j], 1e-8);
      assertEquals(VARIANCE - dot(border, weights), variances[j], 1e-9);
      for (int i = 0; i < 5; i++) {
        double[] p = Cases.point(a, i);
        double prior = prior(form.kernel(), p, Cases.point(b, j));
        assertEquals(prior - dot(border(form, p), weights), covariance[i][j], 1e-9);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void gradientsMatchCentralDifferences(KrigingSettings form) {
    Kriging model = Kriging.fit(DATA, form);
    double h = 1e-6;
    double[][] stencil = {{0.4 + h, 0.4 - h, 0.4, 0.4, 0.4}, {0.7, 0.7, 0.7 + h, 0.7 - h, 0.7}};
    double[] gradient = new double[2];
    double[] m = Cases.means(model, stencil);
    assertEquals(m[4], model.meanGradient(Cases.point(stencil, 4), gradient));
    assertArrayEquals(new double[] {(m[0] - m[1]) / 2 / h, (m[2] - m[3]) / 2 / h}, gradient, 1e-6);
    double[] v = Cases.variances(model, stencil);
    assertEquals(v[4], model.varianceGradient(Cases.point(stencil, 4), gradient));
    assertArrayEquals(new double[] {(v[0] - v[1]) / 2 / h, (v[2] - v[3]) / 2 / h}, gradient, 1e-6);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void leaveOneOutMatchesRefitting(KrigingSettings form) {
    LeaveOneOut closed = Kriging.fit(DATA, form).leaveOneOut();
    for (int index = 0; index < SIZE; index += 4) {
      int out = index;
      Kriging without =
          Kriging.fit(DATA.select(IntStream.range(0, SIZE).filter(i -> i != out).toArray()), form);
      double[][] point = DATA.select(new int[] {out}).x;
      assertEquals(Cases.means(without, point)[0], closed.means()[out], 1e-8);
      double variance = Cases.variances(without, point)[0] + NUGGET + DATA.noise[out];
      assertEquals(variance, closed.variances()[out], 1e-9);
    }
  }

  @Test
  void aPointHasTheSameDigitsAloneAsInABlock() {
    Kriging model =
        Kriging.fit(Cases.wavy(60), KrigingSettings.defaults().withTrend(Trend.QUADRATIC));
    double[][] x = Cases.uniform(2, 600, 3);
    double[] means = new double[600];
    double[] variances = new double[600];
    model.predict(x, 600, means, variances);
    assertArrayEquals(means, Cases.means(model, x));
    for (int j = 0; j < 600; j += 7) {
      double[][] alone = {{x[0][j]}, {x[1][j]}};
      assertEquals(means[j], Cases.means(model, alone)[0]);
      assertEquals(variances[j], Cases.variances(model, alone)[0]);
    }
  }

  /** OpenTURNS once applied the noise to the wrong points. */
  @Test
  void knownNoiseStaysWithItsPoint() {
    TrainingSet data =
        TrainingSet.of(new double[][] {{0, 100}}, new double[] {2, 2})
            .withNoise(new double[] {0, 1});
    KrigingSettings settings =
        KrigingSettings.defaults()
            .withTrend(Trend.ZERO)
            .withKernel(Kernel.GAUSSIAN)
            .withFixed(Hyperparameters.of(new double[] {1}, 1));
    for (int[] order : Arrays.asList(new int[] {0, 1}, new int[] {1, 0})) {
      Kriging model = Kriging.fit(data.select(order), settings);
      assertArrayEquals(new double[] {2, 1}, Cases.means(model, data.x), 1e-12);
      assertArrayEquals(new double[] {0, 0.5}, Cases.variances(model, data.x), 1e-12);
    }
  }
}
