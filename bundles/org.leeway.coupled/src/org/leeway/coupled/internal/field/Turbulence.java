package org.leeway.coupled.internal.field;

import static org.leeway.coupled.internal.field.WindField.POINTS;
import static org.leeway.coupled.internal.field.WindField.RINGS;
import static org.leeway.coupled.internal.field.WindField.SPOKES;

import org.leeway.coupled.internal.model.Wind;
import org.leeway.probability.RandomStream;

/** Draws the Kaimal turbulence of IEC 61400-1 on the polar grid, as {@code [sample][point]}. */
final class Turbulence {
  private static final double ALONG_LENGTH = 8.1;
  private static final double COHERENCE_DECAY = 12;

  private final Wind wind;
  private final double period;
  private final int samples;

  Turbulence(Wind wind, double period) {
    this.wind = wind;
    this.period = period;
    samples = PeriodicSeries.samples(period);
  }

  /**
   * The component along the wind, with its coherence. The hub's deviation is exactly the wind's.
   */
  float[][] along(double radius, RandomStream random) {
    double[] deviations = deviations(ALONG_LENGTH, wind.deviation());
    Synthesis[] rings = new Synthesis[RINGS];
    float[][][] harmonics = new float[RINGS][][];
    for (int ring = 0; ring < RINGS; ring++) {
      rings[ring] = new Synthesis(SPOKES, samples);
      harmonics[ring] = rings[ring].spectrum();
    }
    Synthesis field = new Synthesis(samples, POINTS);
    double[] normals = new double[RINGS * SPOKES];
    double floor = 0.12 / (ALONG_LENGTH * wind.scale());
    for (int k = 1; k < samples / 2; k++) {
      double perLength = k / (period * wind.speed());
      double[][][] factors =
          Coherence.factors(
              COHERENCE_DECAY * radius * Math.sqrt(perLength * perLength + floor * floor));
      double phase = 2 * Math.PI * random.nextOpenUniform();
      for (int part = 0; part < 2; part++) {
        double hub = Math.sqrt(2) * (part == 0 ? StrictMath.cos(phase) : StrictMath.sin(phase));
        random.fillStandardNormal(normals, normals.length);
        field.spectrum()[2 * k + part][0] = (float) (deviations[k] * hub);
        correlate(factors, hub, normals, deviations[k], harmonics, 2 * k + part);
      }
    }
    for (int ring = 0; ring < RINGS; ring++) {
      transpose(rings[ring].transform(), field.spectrum(), WindField.point(ring + 1, 0));
    }
    return field.transform();
  }

  /** A component across the wind, to which the standard gives no coherence. */
  float[][] across(double lengthOverScale, double deviationShare, RandomStream random) {
    double[] deviations = deviations(lengthOverScale, deviationShare * wind.deviation());
    Synthesis field = new Synthesis(samples, POINTS);
    double[] normals = new double[POINTS];
    for (int row = 2; row < samples; row++) {
      random.fillNormal(normals, POINTS, 0, deviations[row / 2]);
      float[] out = field.spectrum()[row];
      for (int point = 0; point < POINTS; point++) {
        out[point] = (float) normals[point];
      }
    }
    return field.transform();
  }

  /** The deviation at each harmonic of the period, scaled so that together they have all of it. */
  private double[] deviations(double lengthOverScale, double deviation) {
    double[] shares = new double[samples / 2];
    double time = lengthOverScale * wind.scale() / wind.speed();
    double sum = 0;
    for (int k = 1; k < shares.length; k++) {
      shares[k] = StrictMath.pow(1 + 6 * time * k / period, -5.0 / 3);
      sum += shares[k];
    }
    for (int k = 1; k < shares.length; k++) {
      shares[k] = deviation * Math.sqrt(shares[k] / sum);
    }
    return shares;
  }

  private static void correlate(
      double[][][] factors,
      double hub,
      double[] normals,
      double deviation,
      float[][][] harmonics,
      int column) {
    for (int row = 0; row < SPOKES; row++) {
      double[][] factor = factors[row == 1 ? SPOKES / 2 : row / 2];
      for (int ring = 1; ring <= RINGS; ring++) {
        double sum = factor[0][ring] * hub;
        for (int source = 1; source <= ring; source++) {
          sum += factor[source][ring] * normals[row * RINGS + source - 1];
        }
        harmonics[ring - 1][row][column] = (float) (deviation * sum);
      }
    }
  }

  private static void transpose(float[][] spokes, float[][] rows, int firstPoint) {
    for (int row = 0; row < rows.length; row++) {
      float[] out = rows[row];
      for (int spoke = 0; spoke < SPOKES; spoke++) {
        out[firstPoint + spoke] = spokes[spoke][row];
      }
    }
  }
}
