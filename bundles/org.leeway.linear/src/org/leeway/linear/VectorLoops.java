package org.leeway.linear;

import static org.leeway.linear.ScalarLoops.C10;
import static org.leeway.linear.ScalarLoops.C11;
import static org.leeway.linear.ScalarLoops.C12;
import static org.leeway.linear.ScalarLoops.C13;
import static org.leeway.linear.ScalarLoops.C2;
import static org.leeway.linear.ScalarLoops.C3;
import static org.leeway.linear.ScalarLoops.C4;
import static org.leeway.linear.ScalarLoops.C5;
import static org.leeway.linear.ScalarLoops.C6;
import static org.leeway.linear.ScalarLoops.C7;
import static org.leeway.linear.ScalarLoops.C8;
import static org.leeway.linear.ScalarLoops.C9;
import static org.leeway.linear.ScalarLoops.LN2_HIGH;
import static org.leeway.linear.ScalarLoops.LN2_LOW;
import static org.leeway.linear.ScalarLoops.LOG2_E;
import static org.leeway.linear.ScalarLoops.MANTISSA_BITS;
import static org.leeway.linear.ScalarLoops.NEGLIGIBLE;
import static org.leeway.linear.ScalarLoops.ROUNDER;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarLoops}, operation for operation, on the Vector API. No vector passes from method to
 * method, because one that the JIT fails to inline would allocate.
 */
final class VectorLoops implements Loops {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > 16
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int FLOAT_LANES = FLOATS.length();

  /** These loops, unless the processor has no vectors and the API would only emulate them. */
  static Loops ifFaster() {
    return LANES > 1 ? new VectorLoops() : ScalarLoops.INSTANCE;
  }

  @Override
  public int tileWidth() {
    return 2 * LANES;
  }

  @Override
  public void subtractTile(double[] a, double[] b, int depth, double[][] c, int row, int column) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00;
    DoubleVector s10 = s00;
    DoubleVector s11 = s00;
    DoubleVector s20 = s00;
    DoubleVector s21 = s00;
    DoubleVector s30 = s00;
    DoubleVector s31 = s00;
    for (int k = 0; k < depth; k++) {
      DoubleVector left = DoubleVector.fromArray(SPECIES, b, 2 * LANES * k);
      DoubleVector right = DoubleVector.fromArray(SPECIES, b, 2 * LANES * k + LANES);
      DoubleVector a0 = DoubleVector.broadcast(SPECIES, a[TILE_HEIGHT * k]);
      s00 = s00.add(left.mul(a0));
      s01 = s01.add(right.mul(a0));
      DoubleVector a1 = DoubleVector.broadcast(SPECIES, a[TILE_HEIGHT * k + 1]);
      s10 = s10.add(left.mul(a1));
      s11 = s11.add(right.mul(a1));
      DoubleVector a2 = DoubleVector.broadcast(SPECIES, a[TILE_HEIGHT * k + 2]);
      s20 = s20.add(left.mul(a2));
      s21 = s21.add(right.mul(a2));
      DoubleVector a3 = DoubleVector.broadcast(SPECIES, a[TILE_HEIGHT * k + 3]);
      s30 = s30.add(left.mul(a3));
      s31 = s31.add(right.mul(a3));
    }
    int next = column + LANES;
    DoubleVector.fromArray(SPECIES, c[row], column).sub(s00).intoArray(c[row], column);
    DoubleVector.fromArray(SPECIES, c[row], next).sub(s01).intoArray(c[row], next);
    DoubleVector.fromArray(SPECIES, c[row + 1], column).sub(s10).intoArray(c[row + 1], column);
    DoubleVector.fromArray(SPECIES, c[row + 1], next).sub(s11).intoArray(c[row + 1], next);
    DoubleVector.fromArray(SPECIES, c[row + 2], column).sub(s20).intoArray(c[row + 2], column);
    DoubleVector.fromArray(SPECIES, c[row + 2], next).sub(s21).intoArray(c[row + 2], next);
    DoubleVector.fromArray(SPECIES, c[row + 3], column).sub(s30).intoArray(c[row + 3], column);
    DoubleVector.fromArray(SPECIES, c[row + 3], next).sub(s31).intoArray(c[row + 3], next);
  }

  @Override
  public void decay(double[] x, int from, int to, double[] out) {
    int end = from + SPECIES.loopBound(to - from);
    for (int i = from; i < end; i += LANES) {
      DoubleVector value = DoubleVector.fromArray(SPECIES, x, i);
      DoubleVector rounded = value.mul(-LOG2_E).add(ROUNDER);
      DoubleVector k = rounded.sub(ROUNDER);
      DoubleVector r = k.mul(-LN2_HIGH).sub(value).sub(k.mul(LN2_LOW));
      DoubleVector r2 = r.mul(r);
      DoubleVector r4 = r2.mul(r2);
      DoubleVector low = r.mul(C5).add(C4).mul(r2).add(r.mul(C3).add(C2));
      DoubleVector middle = r.mul(C9).add(C8).mul(r2).add(r.mul(C7).add(C6));
      DoubleVector high = r.mul(C13).add(C12).mul(r2).add(r.mul(C11).add(C10));
      DoubleVector series = high.mul(r4).add(middle).mul(r4).add(low).mul(r2).add(r).add(1.0);
      DoubleVector power =
          rounded
              .reinterpretAsLongs()
              .lanewise(VectorOperators.LSHL, MANTISSA_BITS)
              .reinterpretAsDoubles();
      series.mul(power).blend(0.0, value.compare(VectorOperators.GT, NEGLIGIBLE)).intoArray(out, i);
    }
    ScalarLoops.INSTANCE.decay(x, end, to, out);
  }

  @Override
  public void distances(
      double[][] x, double[] centre, boolean squared, int from, int to, double[] out) {
    int i = from;
    for (; i <= to - 4 * LANES; i += 4 * LANES) {
      fourVectorsOfDistances(x, centre, squared, i, out);
    }
    if (i < to && i > from) {
      // The last few overlap those before them, which get the same values again.
      fourVectorsOfDistances(x, centre, squared, to - 4 * LANES, out);
    } else if (i < to) {
      ScalarLoops.INSTANCE.distances(x, centre, squared, i, to, out);
    }
  }

  @Override
  public void addMultiple(double factor, double[] x, int from, int to, double[] sum) {
    int end = from + SPECIES.loopBound(to - from);
    for (int i = from; i < end; i += LANES) {
      DoubleVector term = DoubleVector.fromArray(SPECIES, x, i).mul(factor);
      DoubleVector.fromArray(SPECIES, sum, i).add(term).intoArray(sum, i);
    }
    ScalarLoops.INSTANCE.addMultiple(factor, x, end, to, sum);
  }

  @Override
  public void weightedQuadratic(
      double[] coefficients, double[] x, double[] weights, int from, int to, double[] out) {
    double constant = coefficients[0];
    double linear = coefficients[1];
    double quadratic = coefficients[2];
    int end = from + SPECIES.loopBound(to - from);
    for (int i = from; i < end; i += LANES) {
      DoubleVector value = DoubleVector.fromArray(SPECIES, x, i);
      DoubleVector polynomial = value.mul(quadratic).add(linear).mul(value).add(constant);
      polynomial.mul(DoubleVector.fromArray(SPECIES, weights, i)).intoArray(out, i);
    }
    ScalarLoops.INSTANCE.weightedQuadratic(coefficients, x, weights, end, to, out);
  }

  @Override
  public float largestSquare(float[] matrix, float[] block) {
    FloatVector largest = FloatVector.zero(FLOATS);
    int depth = matrix.length / 3;
    for (int j = 0; j < NORM_BLOCK; j += 3 * FLOAT_LANES) {
      FloatVector u0 = FloatVector.zero(FLOATS);
      FloatVector u1 = u0;
      FloatVector u2 = u0;
      FloatVector v0 = u0;
      FloatVector v1 = u0;
      FloatVector v2 = u0;
      FloatVector w0 = u0;
      FloatVector w1 = u0;
      FloatVector w2 = u0;
      for (int k = 0; k < depth; k++) {
        int at = k * NORM_BLOCK + j;
        FloatVector x0 = FloatVector.fromArray(FLOATS, block, at);
        FloatVector x1 = FloatVector.fromArray(FLOATS, block, at + FLOAT_LANES);
        FloatVector x2 = FloatVector.fromArray(FLOATS, block, at + 2 * FLOAT_LANES);
        FloatVector a = FloatVector.broadcast(FLOATS, matrix[3 * k]);
        u0 = u0.add(x0.mul(a));
        u1 = u1.add(x1.mul(a));
        u2 = u2.add(x2.mul(a));
        FloatVector b = FloatVector.broadcast(FLOATS, matrix[3 * k + 1]);
        v0 = v0.add(x0.mul(b));
        v1 = v1.add(x1.mul(b));
        v2 = v2.add(x2.mul(b));
        FloatVector c = FloatVector.broadcast(FLOATS, matrix[3 * k + 2]);
        w0 = w0.add(x0.mul(c));
        w1 = w1.add(x1.mul(c));
        w2 = w2.add(x2.mul(c));
      }
      largest = largest.max(u0.mul(u0).add(v0.mul(v0)).add(w0.mul(w0)));
      largest = largest.max(u1.mul(u1).add(v1.mul(v1)).add(w1.mul(w1)));
      largest = largest.max(u2.mul(u2).add(v2.mul(v2)).add(w2.mul(w2)));
    }
    return largest.reduceLanes(VectorOperators.MAX);
  }

  private static void fourVectorsOfDistances(
      double[][] x, double[] centre, boolean squared, int i, double[] out) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    for (int k = 0; k < centre.length; k++) {
      double[] coordinate = x[k];
      DoubleVector origin = DoubleVector.broadcast(SPECIES, centre[k]);
      DoubleVector d0 = DoubleVector.fromArray(SPECIES, coordinate, i).sub(origin);
      DoubleVector d1 = DoubleVector.fromArray(SPECIES, coordinate, i + LANES).sub(origin);
      DoubleVector d2 = DoubleVector.fromArray(SPECIES, coordinate, i + 2 * LANES).sub(origin);
      DoubleVector d3 = DoubleVector.fromArray(SPECIES, coordinate, i + 3 * LANES).sub(origin);
      s0 = s0.add(d0.mul(d0));
      s1 = s1.add(d1.mul(d1));
      s2 = s2.add(d2.mul(d2));
      s3 = s3.add(d3.mul(d3));
    }
    if (squared) {
      s0.intoArray(out, i);
      s1.intoArray(out, i + LANES);
      s2.intoArray(out, i + 2 * LANES);
      s3.intoArray(out, i + 3 * LANES);
    } else {
      // Here the slow roots overlap the next sums, which in a pass of their own they would not.
      s0.sqrt().intoArray(out, i);
      s1.sqrt().intoArray(out, i + LANES);
      s2.sqrt().intoArray(out, i + 2 * LANES);
      s3.sqrt().intoArray(out, i + 3 * LANES);
    }
  }
}
