package org.leeway.coupled.internal.body;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.leeway.coupled.internal.model.FoundationDesign;
import org.leeway.structure.internal.Catenary;
import org.leeway.structure.internal.Mooring;

/** One line through a run. The catenary is solved on a grid, as the fairlead reaches its nodes. */
final class MooringLine {
  /** The grid's cells, as a share of the line's length. */
  private static final double CELL = 1.0 / 2000;

  private final Mooring.Line line;
  private final FoundationDesign.Line design;
  private final double depth;
  private final double cos;
  private final double sin;
  private final double cell;
  private final Map<Long, Catenary.State> nodes = new HashMap<>();
  private final double[] horizontals = new double[4];
  private final double[] verticals = new double[4];
  private final double[] arm = new double[3];
  private final double[] toAnchor = new double[2];
  private Optional<LineLag> lag = Optional.empty();
  private long column = Long.MIN_VALUE;
  private long row;
  private double span;
  private double height;
  private double tension;
  private double away;
  private double rising;

  MooringLine(Mooring.Line line, FoundationDesign.Line design, double depth) {
    this.line = line;
    this.design = design;
    this.depth = depth;
    cos = StrictMath.cos(line.heading());
    sin = StrictMath.sin(line.heading());
    cell = CELL * design.length();
  }

  /** Adds the line's forces and moments on a hull with these six motions and their rates. */
  void pull(double[] place, double[] speed, double[] total) {
    locate(place);
    double across = span / cell;
    double up = height / cell;
    enter((long) across, (long) up);
    double horizontal = blend(horizontals, across - column, up - row);
    double vertical = blend(verticals, across - column, up - row);
    double resting = Math.sqrt(horizontal * horizontal + vertical * vertical);
    double x = toAnchor[0] * horizontal / resting;
    double y = toAnchor[1] * horizontal / resting;
    double z = -vertical / resting;
    double roll = arm[1] * z - arm[2] * y;
    double pitch = arm[2] * x - arm[0] * z;
    double yaw = arm[0] * y - arm[1] * x;
    double speedX = speed[0] + speed[4] * arm[2] - speed[5] * arm[1];
    double speedY = speed[1] + speed[5] * arm[0] - speed[3] * arm[2];
    away = -(toAnchor[0] * speedX + toAnchor[1] * speedY);
    rising = speed[2] + speed[3] * arm[1] - speed[4] * arm[0];
    tension = lag.isPresent() ? Math.max(0, resting + lag.get().tension()) : resting;
    total[0] += tension * x;
    total[1] += tension * y;
    total[2] += tension * z;
    total[3] += tension * roll;
    total[4] += tension * pitch;
    total[5] += tension * yaw;
  }

  double tension() {
    return tension;
  }

  void restAt(double[] place, double step) {
    locate(place);
    Catenary.State state = line.catenary().solve(span, height);
    if (design.drag() > 0 && state.horizontal() > 0.01 * state.vertical()) {
      lag = Optional.of(new LineLag(design, state, height, step));
    }
  }

  void advance() {
    if (lag.isPresent()) {
      lag.get().advance(away, rising);
    }
  }

  private void locate(double[] place) {
    arm[0] = line.fairleadRadius() * cos;
    arm[1] = line.fairleadRadius() * sin;
    arm[2] = line.fairleadElevation();
    Small.turn(place[3], place[4], place[5], arm, 0);
    double x = line.anchorRadius() * cos - place[0] - arm[0];
    double y = line.anchorRadius() * sin - place[1] - arm[1];
    span = Math.sqrt(x * x + y * y);
    height = depth + place[2] + arm[2];
    toAnchor[0] = x / span;
    toAnchor[1] = y / span;
  }

  private void enter(long newColumn, long newRow) {
    if (newColumn == column && newRow == row) {
      return;
    }
    column = newColumn;
    row = newRow;
    for (int corner = 0; corner < 4; corner++) {
      long i = column + corner % 2;
      long j = row + corner / 2;
      Catenary.State state =
          nodes.computeIfAbsent(i * 100_003 + j, key -> line.catenary().solve(i * cell, j * cell));
      horizontals[corner] = state.horizontal();
      verticals[corner] = state.vertical();
    }
  }

  private static double blend(double[] corners, double across, double up) {
    double low = corners[0] + across * (corners[1] - corners[0]);
    return low + up * (corners[2] + across * (corners[3] - corners[2]) - low);
  }
}
