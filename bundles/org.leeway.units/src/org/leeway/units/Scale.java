package org.leeway.units;

import java.util.Optional;

/**
 * The size of a unit in SI: {@code factor * 10^decade}. The power of ten is kept apart so that
 * prefixes cancel exactly and 27 mm is the same double as 0.027 m.
 */
record Scale(double factor, int decade, Dimension dimension) {
  static final Scale ONE = new Scale(1, 0, Dimension.NONE);

  Scale times(Scale other) {
    return new Scale(
        factor * other.factor, decade + other.decade, dimension.times(other.dimension));
  }

  Scale dividedBy(Scale other) {
    return new Scale(
        factor / other.factor, decade - other.decade, dimension.dividedBy(other.dimension));
  }

  Optional<Scale> pow(double exponent) {
    double decades = decade * exponent;
    if (!(Math.abs(decades) < 1000)) {
      return Optional.empty();
    }
    int whole = (int) Math.round(decades);
    double rest = Math.pow(factor, exponent) * Math.pow(10, decades - whole);
    return dimension.pow(exponent).map(power -> new Scale(rest, whole, power));
  }
}
