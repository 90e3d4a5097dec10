package org.leeway.optimisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;

/** The model as a function of each variable's share of its range. It counts the calls. */
final class UnitCube {
  /** The gradients of the objective and of each margin. */
  record Slopes(RealVector objective, List<RealVector> margins) {}

  private final DesignModel model;
  private final List<Bounds> bounds;
  private final Workers workers;
  private final Progress progress;
  private final AtomicInteger calls = new AtomicInteger();

  UnitCube(DesignModel model, List<Bounds> bounds, Workers workers, Progress progress) {
    this.model = model;
    this.bounds = List.copyOf(bounds);
    this.workers = workers;
    this.progress = progress;
  }

  int calls() {
    return calls.get();
  }

  /** The trial at the nearest point of the cube. */
  Optional<Trial> at(double[] point) {
    progress.checkCancelled();
    calls.incrementAndGet();
    double[] shares = new double[point.length];
    double[] design = new double[point.length];
    for (int axis = 0; axis < point.length; axis++) {
      shares[axis] = Math.max(0, Math.min(1, point[axis]));
      design[axis] = bounds.get(axis).at(shares[axis]);
    }
    return model
        .at(design.clone())
        .filter(Response::isFinite)
        .map(response -> new Trial(shares, design, response));
  }

  /** Central differences, which become one-sided where a neighbour has no response. */
  Optional<Slopes> slopes(Trial centre, double step) {
    int size = bounds.size();
    Map<Integer, Trial> neighbours = new ConcurrentHashMap<>();
    workers.forEach(
        2 * size,
        index -> {
          double[] point = centre.shares().clone();
          int axis = index / 2;
          boolean down = index % 2 == 0;
          if (down ? point[axis] > 0 : point[axis] < 1) {
            point[axis] += down ? -step : step;
            at(point).ifPresent(trial -> neighbours.put(index, trial));
          }
        });
    RealVector objective = new ArrayRealVector(size);
    List<RealVector> margins = new ArrayList<>();
    for (int count = centre.response().margins().length; count > 0; count--) {
      margins.add(new ArrayRealVector(size));
    }
    for (int axis = 0; axis < size; axis++) {
      Trial below = neighbours.getOrDefault(2 * axis, centre);
      Trial above = neighbours.getOrDefault(2 * axis + 1, centre);
      double span = above.shares()[axis] - below.shares()[axis];
      if (span < step / 2) {
        return Optional.empty();
      }
      double rise = above.response().objective() - below.response().objective();
      objective.setEntry(axis, rise / span);
      double[] from = below.response().margins();
      double[] to = above.response().margins();
      for (int row = 0; row < margins.size(); row++) {
        margins.get(row).setEntry(axis, (to[row] - from[row]) / span);
      }
    }
    return Optional.of(new Slopes(objective, margins));
  }
}
