package org.leeway.probability.internal.sampling;

import java.util.ArrayList;
import java.util.List;

/**
 * Samples the area under a density that a ziggurat's rectangles leave uncovered, by rejection from
 * a cover: a box on each step and on the top, and an exponential tangent over each tail.
 */
final class Remainder {
  private static final double LOG_2_POWER_12 = 12 * StrictMath.log(2);

  /** A box, or a tail whose width is its signed length of decay. */
  private record Piece(double start, double width, double floor, double height, boolean tail) {
    double area() {
      return Math.abs(width) * height;
    }
  }

  private final LogConcave shape;
  private final List<Piece> pieces = new ArrayList<>();

  /** The share of the cover's area up to and including each piece. */
  private final double[] shares;

  /** For each of as many equal parts of [0, 1), the first piece that reaches into it. */
  private final int[] guide = new int[2048];

  Remainder(LogConcave shape, double[] left, double[] right, double[] top) {
    this.shape = shape;
    int last = top.length - 1;
    if (shape.hasLeftTail()) {
      coverSide(left, top);
    }
    coverSide(right, top);
    addBox(left[last], right[last], top[last], shape.density(0));
    shares = new double[pieces.size()];
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      sum += pieces.get(i).area();
      shares[i] = sum;
    }
    int part = 0;
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= sum;
      while (part < shares[i] * guide.length) {
        guide[part++] = i;
      }
    }
  }

  private void coverSide(double[] edges, double[] top) {
    pieces.add(
        new Piece(edges[0], -1 / shape.logSlope(edges[0]), 0, shape.density(edges[0]), true));
    for (int i = 1; i < top.length; i++) {
      addBox(edges[i - 1], edges[i], top[i - 1], shape.density(edges[i]));
    }
  }

  private void addBox(double from, double to, double floor, double ceiling) {
    pieces.add(new Piece(from, to - from, floor, ceiling - floor, false));
  }

  double next(Lanes lanes) {
    while (true) {
      Piece piece = choose(lanes.nextOpenUniform());
      double along = piece.tail ? unboundedExponential(lanes) : lanes.nextOpenUniform();
      double x = piece.start + along * piece.width;
      double height = piece.tail ? piece.height * StrictMath.exp(-along) : piece.height;
      if (piece.floor + height * lanes.nextOpenUniform() < shape.density(x)) {
        return x;
      }
    }
  }

  private Piece choose(double share) {
    int i = guide[(int) (share * guide.length)];
    while (shares[i] < share) {
      i++;
    }
    return pieces.get(i);
  }

  /** The law has no memory, so a very small uniform is drawn again and the tail has no end. */
  private static double unboundedExponential(Lanes lanes) {
    double passed = 0;
    double uniform = lanes.nextOpenUniform();
    while (uniform < 0x1p-12) {
      passed += LOG_2_POWER_12;
      uniform = lanes.nextOpenUniform();
    }
    return passed - StrictMath.log(uniform);
  }
}
