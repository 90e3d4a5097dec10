package org.leeway.optimisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.leeway.optimisation.LocalModel.Step;
import org.leeway.optimisation.Optimum.Outcome;
import org.leeway.optimisation.UnitCube.Slopes;

/** Sequential quadratic programming in a trust region, from one design. */
final class LocalSearch {
  private static final double FIRST_RADIUS = 0.2;
  private static final double RESTART_RADIUS = 0.01;
  private static final double LEAST_AGREEMENT = 0.05;
  private static final double GOOD_AGREEMENT = 0.6;

  private final UnitCube cube;
  private final SearchSettings settings;
  private final List<Trial> path = new ArrayList<>();
  private Trial current;
  private int iterations;
  private double price;

  private LocalSearch(UnitCube cube, SearchSettings settings, Trial start) {
    this.cube = cube;
    this.settings = settings;
    current = start;
    path.add(start);
  }

  /**
   * A learnt curvature that is too high makes short steps look like convergence, so the search
   * starts afresh where it ended until that leads nowhere.
   */
  static Optimum from(Trial start, UnitCube cube, SearchSettings settings) {
    LocalSearch search = new LocalSearch(cube, settings, start);
    Outcome outcome = search.descend(FIRST_RADIUS);
    while (outcome == Outcome.CONVERGED) {
      Trial before = search.current;
      outcome = search.descend(RESTART_RADIUS);
      if (search.current.distanceTo(before) < 20 * settings.tolerance()) {
        break;
      }
    }
    if (outcome == Outcome.CONVERGED && !search.current.response().isFeasible()) {
      outcome = Outcome.INFEASIBLE;
    }
    return new Optimum(outcome, search.path, List.of(), 0);
  }

  private Outcome descend(double firstRadius) {
    Optional<Slopes> slopes = cube.slopes(current, settings.differenceStep());
    if (slopes.isEmpty()) {
      return Outcome.BLOCKED;
    }
    LocalModel model = new LocalModel(slopes.get());
    double radius = firstRadius;
    boolean blocked = false;
    price = 1;
    while (iterations++ < settings.maxIterations()) {
      double[] margins = model.margins(current);
      Step step = model.step(current.shares(), margins, radius);
      double length = step.move().getLInfNorm();
      double promised = promise(model, margins, step);
      if (!(promised > 0) || length < settings.tolerance()) {
        boolean heldBack = blocked && length > radius / 2;
        return heldBack ? Outcome.BLOCKED : Outcome.CONVERGED;
      }
      Optional<Trial> trial = attempt(model, step.move(), promised, radius);
      double agreement = trial.isPresent() ? gain(model, trial.get()) / promised : 0;
      if (agreement < LEAST_AGREEMENT) {
        blocked = trial.isEmpty();
        radius = length / 4;
        continue;
      }
      RealVector move =
          new ArrayRealVector(trial.get().shares()).subtract(new ArrayRealVector(current.shares()));
      current = trial.get();
      path.add(current);
      slopes = cube.slopes(current, settings.differenceStep());
      if (slopes.isEmpty()) {
        return Outcome.BLOCKED;
      }
      model.moveBy(new Step(move, step.multipliers()), slopes.get());
      radius = agreement > GOOD_AGREEMENT ? Math.max(radius, 2 * length) : radius;
    }
    return Outcome.EXHAUSTED;
  }

  /** The fall in merit that the model expects, at a price of shortfall that makes it positive. */
  private double promise(LocalModel model, double[] margins, Step step) {
    double needed = Math.min(LocalModel.SHORTFALL_PRICE, 2 * step.multipliers().getL1Norm());
    price = Math.max(needed, (price + 3 * needed) / 4);
    price = Math.max(price, 1);
    double left = LocalModel.shortfall(model.marginsAfter(margins, step.move()));
    return price * (LocalModel.shortfall(margins) - left) - model.objectiveChange(step.move());
  }

  /** A step along a curved constraint leaves it, so a poor one is bent back and tried again. */
  private Optional<Trial> attempt(
      LocalModel model, RealVector move, double promised, double radius) {
    Optional<Trial> straight = after(move);
    if (straight.isEmpty() || gain(model, straight.get()) > GOOD_AGREEMENT * promised) {
      return straight;
    }
    double[] reached = model.margins(straight.get());
    if (LocalModel.shortfall(reached) == 0) {
      return straight;
    }
    double[] corrected = model.marginsAfter(reached, move.mapMultiply(-1));
    Optional<Trial> bent = after(model.step(current.shares(), corrected, radius).move());
    return bent.isPresent() && gain(model, bent.get()) > gain(model, straight.get())
        ? bent
        : straight;
  }

  private Optional<Trial> after(RealVector move) {
    return cube.at(new ArrayRealVector(current.shares()).add(move).toArray());
  }

  private double gain(LocalModel model, Trial trial) {
    double mended =
        LocalModel.shortfall(model.margins(current)) - LocalModel.shortfall(model.margins(trial));
    return model.objective(current) - model.objective(trial) + price * mended;
  }
}
