package org.leeway.reliability;

import static org.leeway.reliability.internal.Vectors.norm;
import static org.leeway.reliability.internal.Vectors.plus;

import java.util.ArrayList;
import java.util.List;
import org.leeway.probability.StandardNormal;
import org.leeway.reliability.Attempt.Converged;
import org.leeway.reliability.Warning.Kind;
import org.leeway.reliability.internal.Vectors;

/** Collects the signs that a sound design point still gives a misleading probability. */
final class FormWarnings {
  /** Another region is worth a warning if it holds this share of the probability. */
  private static final double NOTABLE_SHARE = 0.02;

  private static final double NOTABLE_FACTOR = 1.5;
  private static final double PROBE_DISTANCE = 1;
  private static final String ADVICE = " Check the result with a sampling method.";

  private final Converged best;
  private final StandardSpace space;
  private final List<Warning> warnings = new ArrayList<>();

  private FormWarnings(Converged best, StandardSpace space) {
    this.best = best;
    this.space = space;
  }

  static List<Warning> of(Converged best, GlobalSearch search, StandardSpace space, boolean wide) {
    FormWarnings check = new FormWarnings(best, space);
    if (best.beta() < 0) {
      check.add(
          Kind.MOSTLY_FAILING, "The median point fails, so beta is negative. Failure is g <= 0.");
    }
    if (!wide) {
      check.add(
          Kind.SINGLE_START,
          "The search had one starting point, so it may have missed another way of failing. Allow further starts if there can be one.");
    }
    check.otherRegions(search);
    Surface surface = search.surface();
    if (surface == null) {
      check.add(
          Kind.NOT_CHECKED,
          "With more than "
              + GlobalSearch.MAX_CHECKED_DIMENSION
              + " variables the curvature at the design point is not checked."
              + ADVICE);
    } else if (!surface.smooth()) {
      check.add(Kind.KINK, "The limit state has a kink at the design point." + ADVICE);
    } else {
      check.curvature(surface);
      if (wide) {
        check.departure(surface);
      }
    }
    space
        .nearestUndefined()
        .filter(u -> check.share(norm(u)) > NOTABLE_SHARE)
        .ifPresent(
            u ->
                check.add(
                    Kind.UNDEFINED_NEARBY,
                    "The limit state is NaN at "
                        + space.describe(u)
                        + ", which is hardly less likely than the design point."));
    return List.copyOf(check.warnings);
  }

  /** The first-order probability at a distance, relative to that of the design point. */
  private double share(double distance) {
    return Math.exp(StandardNormal.logCdf(-distance) - StandardNormal.logCdf(-best.distance()));
  }

  private void otherRegions(GlobalSearch search) {
    List<Double> others = new ArrayList<>();
    search.found().stream().skip(1).forEach(point -> others.add(point.distance()));
    search.corners().stream()
        .filter(u -> !search.isExplained(u))
        .mapToDouble(Vectors::norm)
        .min()
        .ifPresent(others::add);
    if (others.stream().mapToDouble(this::share).sum() > NOTABLE_SHARE) {
      add(
          Kind.SEVERAL_DESIGN_POINTS,
          "The limit state has "
              + (others.size() == 1
                  ? "another design point"
                  : others.size() + " other design points")
              + ", from a distance of "
              + Text.number(others.stream().mapToDouble(Double::doubleValue).min().orElseThrow())
              + ". The probability counts only the one at "
              + Text.number(best.distance())
              + " and may be far too "
              + (best.beta() < 0 ? "high." : "low.")
              + ADVICE);
    }
  }

  private void curvature(Surface surface) {
    double factor = new SecondOrder(best.beta(), surface.curvatures()).hohenbichlerFactor();
    if (!(factor < NOTABLE_FACTOR && factor > 1 / NOTABLE_FACTOR)) {
      add(
          Kind.STRONG_CURVATURE,
          "The limit state is strongly curved at the design point, so the first-order probability"
              + " may be far off. Use SORM or a sampling method.");
    }
  }

  /** Tests that the limit state still lies near its paraboloid one standard deviation away. */
  private void departure(Surface surface) {
    double slack = 1 / Math.max(1, best.distance()); // Changes the probability by a factor of e.
    List<double[]> probes = new ArrayList<>();
    for (int k = 0; k < surface.curvatures().length; k++) {
      double curvature = surface.curvatures()[k];
      double reach = PROBE_DISTANCE / Math.sqrt(Math.max(1, 1 + best.beta() * curvature));
      for (double aside : new double[] {reach, -reach}) {
        double[] onTangent = plus(best.u(), aside, surface.directions().get(k));
        double rise = curvature * aside * aside / 2;
        probes.add(plus(onTangent, rise - slack, best.alpha()));
        probes.add(plus(onTangent, rise + slack, best.alpha()));
      }
    }
    // With one variable too: a thin band of failure has less probability than a half-space.
    probes.add(plus(best.u(), -slack, best.alpha()));
    probes.add(plus(best.u(), 2 * slack, best.alpha()));
    double[] g = space.values(probes);
    for (int k = 0; k < g.length; k += 2) {
      if (g[k] <= 0 || g[k + 1] > 0) {
        add(
            Kind.NOT_QUADRATIC,
            "Close to the design point the limit state is unlike both a plane and a paraboloid, so"
                + " FORM and SORM may be far off."
                + ADVICE);
        return;
      }
    }
  }

  private void add(Kind kind, String message) {
    warnings.add(new Warning(kind, message));
  }
}
