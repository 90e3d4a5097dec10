package org.leeway.design;

/** Every combination of evenly spaced levels. */
public final class Grid {
  private Grid() {}

  /** The number of {@link #points}, which may be more than an array holds. */
  public static double size(DesignSpace space, int levels, int refinements) {
    double size = 1;
    for (int axis = 0; axis < space.dimension(); axis++) {
      int ends = space.includesEnds(axis) ? 1 : -1;
      size *= Math.scalb((double) levels - ends, refinements) + ends;
    }
    return size;
  }

  /**
   * The points in the unit cube, as {@code p[axis][point]}. An axis with ends has its L levels at k
   * / (L - 1) from k = 0; any other at k / (L + 1) from k = 1.
   *
   * @param refinements how often to halve the spacing; each time the new points follow the old
   */
  public static double[][] points(DesignSpace space, int levels, int refinements) {
    if (levels < 2 || refinements < 0 || size(space, levels, refinements) > 1 << 30) {
      throw new IllegalArgumentException(
          "There is no grid of " + levels + " levels and " + refinements + " refinements");
    }
    double[][] points = new double[space.dimension()][(int) size(space, levels, refinements)];
    double[] point = new double[points.length];
    int row = 0;
    for (int stage = 0; stage <= refinements; stage++) {
      int nodes = (int) size(space, levels, stage);
      for (int node = 0; node < nodes; node++) {
        boolean isNew = stage == 0;
        int rest = node;
        for (int axis = points.length - 1; axis >= 0; axis--) {
          int ends = space.includesEnds(axis) ? 1 : -1;
          int gaps = (levels - ends) << stage;
          int level = rest % (gaps + ends) + (ends > 0 ? 0 : 1);
          rest /= gaps + ends;
          isNew |= level % 2 == 1;
          point[axis] = (double) level / gaps;
        }
        for (int axis = 0; isNew && axis < points.length; axis++) {
          points[axis][row] = point[axis];
        }
        row += isNew ? 1 : 0;
      }
    }
    return points;
  }
}
