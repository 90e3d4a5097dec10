package org.leeway.reliability;

import static org.leeway.reliability.internal.Vectors.norm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.parallel.Progress;
import org.leeway.reliability.Attempt.Converged;
import org.leeway.reliability.Attempt.Failed;
import org.leeway.reliability.internal.Vectors;

/**
 * Looks for the nearest design point with many local searches. It gives a point only if that is a
 * minimum and no point seen on the way, failing or NaN, is nearer.
 */
final class GlobalSearch {
  /** Beyond this, the cubic cost of the curvatures is paid only when SORM asks for them. */
  static final int MAX_CHECKED_DIMENSION = 300;

  private static final double SAME_POINT = 0.05;
  private static final double REACH_BEYOND_BETA = 5;
  private static final double BLIND_REACH = 10;
  private static final double BLIND_START = 3;
  private static final int MAX_RESTARTS = 20;

  private final StandardSpace space;
  private final FormSettings settings;
  private final List<Converged> found = new ArrayList<>();
  private final List<Converged> saddles = new ArrayList<>();
  private final List<double[]> corners = new ArrayList<>();
  private @Nullable Surface surface;

  GlobalSearch(StandardSpace space, FormSettings settings) {
    this.space = space;
    this.settings = settings;
  }

  /** Searches from the median point alone, as the first step of {@link #run}. */
  static Attempt fromMedian(StandardSpace space, FormSettings settings) {
    double[] origin = new double[space.dimension()];
    Optional<String> obstacle = space.obstacle();
    if (obstacle.isPresent()) {
      return new Failed(Status.NOT_APPLICABLE, obstacle.get(), origin, List.of());
    }
    if (Double.isNaN(space.atOrigin())) {
      return space.invalid(origin, List.of());
    }
    return nearSide(LocalSearch.from(origin, space, settings), space, settings);
  }

  /** Searches again if a long step has carried the search to the far side of a failure region. */
  private static Attempt nearSide(Attempt attempt, StandardSpace space, FormSettings settings) {
    if (!isFarSide(attempt, space, settings)) {
      return attempt;
    }
    Attempt again =
        Rays.firstCrossing(space, Vectors.times(0.999, attempt.u()))
            .map(start -> LocalSearch.from(start, space, settings))
            .orElse(attempt);
    if (!isFarSide(again, space, settings)) {
      return again;
    }
    String reason =
        "The search found only the far side of a region of failure. Use a sampling method.";
    return new Failed(Status.NOT_CONVERGED, reason, again.u(), again.history());
  }

  private static boolean isFarSide(Attempt attempt, StandardSpace space, FormSettings settings) {
    return attempt instanceof Converged point
        && point.distance() > settings.tolerance()
        && point.beta() < 0 != space.originFails();
  }

  Attempt run(int furtherStarts, Progress progress) {
    Attempt first = fromMedian(space, settings);
    if (space.obstacle().isPresent() || Double.isNaN(space.atOrigin())) {
      return first;
    }
    keep(first);
    if (furtherStarts > 0) {
      searchWidely(furtherStarts, progress);
    }
    return settle(first);
  }

  /** The distinct minima, nearest first. */
  List<Converged> found() {
    return found;
  }

  /** Points on the limit state where searches stalled. */
  List<double[]> corners() {
    return corners;
  }

  /** The shape round the nearest point, unless there are too many variables. */
  @Nullable
  Surface surface() {
    return surface;
  }

  private void searchWidely(int starts, Progress progress) {
    double reach = found.isEmpty() ? BLIND_REACH : found.get(0).distance() + REACH_BEYOND_BETA;
    int used = 0;
    for (double[] crossing : Rays.crossings(space, starts, reach)) {
      if (used < (starts + 1) / 2 && !isExplained(crossing)) {
        searchFrom(crossing);
        progress.report(++used / (starts + 1.0));
      }
    }
    // With many variables few rays cross at all, but a gradient may still lead somewhere new.
    for (int k = 0; used < starts; k++) {
      double radius = found.isEmpty() ? BLIND_START : Math.max(1, found.get(0).distance());
      searchFrom(Vectors.times(k % 2 == 0 ? radius : -radius, space.direction(k / 2)));
      progress.report(++used / (starts + 1.0));
    }
  }

  /** Tells whether a point lies behind the tangent plane of a design point that is known. */
  boolean isExplained(double[] u) {
    return found.stream()
        .anyMatch(
            point ->
                (space.originFails() ? -1 : 1) * Vectors.dot(point.alpha(), u)
                    > point.distance() - SAME_POINT);
  }

  private void searchFrom(double[] start) {
    keep(nearSide(LocalSearch.from(start, space, settings), space, settings));
  }

  private void keep(Attempt attempt) {
    if (attempt instanceof Converged point) {
      if (!isAmong(point, found) && !isAmong(point, saddles)) {
        found.add(point);
        found.sort(Comparator.comparingDouble(Converged::distance));
      }
    } else if (space.isBeyond(space.value(Vectors.times(1.01, attempt.u())))) {
      corners.add(attempt.u());
    }
  }

  private static boolean isAmong(Converged point, List<Converged> known) {
    return known.stream()
        .anyMatch(
            other ->
                Vectors.distance(point.u(), other.u()) < SAME_POINT
                    && point.distance() > other.distance() - 1e-3);
  }

  /** Restarts from nearer failing points and down from saddles until the nearest point stands. */
  private Attempt settle(Attempt first) {
    for (int restart = 0; restart < MAX_RESTARTS; restart++) {
      if (isBeaten()) {
        Rays.firstCrossing(space, space.nearestBeyond().orElseThrow()).ifPresent(this::searchFrom);
        if (isBeaten()) {
          boolean undefined = first instanceof Failed failed && failed.status() == Status.INVALID;
          return undefined ? first : beaten(first);
        }
      }
      if (found.isEmpty()) {
        break;
      }
      Converged best = found.get(0);
      Surface shape =
          space.freeAxes().length <= MAX_CHECKED_DIMENSION
              ? Surface.at(best, space, settings)
              : null;
      Optional<double[]> down = shape == null ? Optional.empty() : shape.wayDown(best.beta());
      if (down.isEmpty()) {
        surface = shape;
        return space.unlessUndefinedNearer(best);
      }
      saddles.add(found.remove(0));
      double stride = Math.max(0.1, best.distance() / 2);
      searchFrom(Vectors.plus(best.u(), stride, down.get()));
      searchFrom(Vectors.plus(best.u(), -stride, down.get()));
    }
    return saddles.isEmpty() ? first : beaten(first);
  }

  /** Tells whether the limit state was seen to pass nearer than the best design point. */
  private boolean isBeaten() {
    double best = found.isEmpty() ? Double.POSITIVE_INFINITY : found.get(0).distance();
    double margin = Math.max(2e-3, 10 * Math.max(settings.tolerance(), settings.differenceStep()));
    return space.nearestBeyond().filter(u -> norm(u) < best - margin).isPresent();
  }

  private Attempt beaten(Attempt first) {
    double[] nearest = space.nearestBeyond().orElse(first.u());
    String reason =
        "The limit state comes within "
            + Text.number(norm(nearest))
            + " standard deviations of the median point, at "
            + space.describe(nearest)
            + ", but no search converged to a minimum that near. It may have a corner or a jump"
            + " there. Use a sampling method.";
    return new Failed(Status.NOT_CONVERGED, reason, nearest, first.history());
  }
}
