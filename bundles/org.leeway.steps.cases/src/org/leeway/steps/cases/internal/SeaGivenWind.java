package org.leeway.steps.cases.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.StandardNormal;
import org.leeway.site.SiteModel;
import org.leeway.site.SiteNames;
import org.leeway.step.StepException;

/**
 * A site's joint model, given the wind speed and then further values. It is a mixture over the
 * sectors, and over quadrature points of whatever else a variable depends on. Immutable.
 */
final class SeaGivenWind {
  private static final int POINTS = 7;
  private static final int HALVINGS = 50;
  private static final double STEP = 1e-4;

  /** A point of a standard normal variable, with its share of the probability. */
  record Node(double u, double weight) {}

  /** One law of the mixture, with the standard normal values that are settled. */
  private record Term(double weight, JointDistribution joint, double[] u, Set<Integer> settled) {
    double valueAt(int variable, int moved, double to) {
      double[] x = u.clone();
      x[moved] = to;
      joint.toPhysical(x, x);
      return x[variable];
    }

    double scoreOf(int variable, double value) {
      double[] x = new double[u.length];
      joint.toPhysical(u, x);
      x[variable] = value;
      joint.toStandard(x, x);
      return x[variable];
    }

    Term settle(int variable, double score, double factor) {
      double[] next = u.clone();
      next[variable] = score;
      Set<Integer> more = new HashSet<>(settled);
      more.add(variable);
      return new Term(weight * factor, joint, next, more);
    }
  }

  private final SiteModel site;
  private final List<Term> terms;

  private SeaGivenWind(SiteModel site, List<Term> terms) {
    this.site = site;
    this.terms = terms;
  }

  static SeaGivenWind of(SiteModel site, double windSpeed) {
    List<Term> terms =
        site.sectors().stream()
            .map(
                one ->
                    new Term(
                        one.probability(), one.joint(), new double[site.dimension()], Set.of()))
            .toList();
    return new SeaGivenWind(site, terms).given(SiteNames.WIND_SPEED, windSpeed);
  }

  /** The Gauss-Hermite points, which are exact for polynomials below twice their number. */
  static List<Node> nodes(int count) {
    GaussIntegrator rule = new GaussIntegratorFactory().hermite(count);
    List<Node> nodes = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      nodes.add(
          new Node(
              Math.sqrt(2) * rule.getPoint(index), rule.getWeight(index) / Math.sqrt(Math.PI)));
    }
    return nodes;
  }

  SeaGivenWind given(String name, double value) {
    int variable = site.require(name);
    List<Term> next = new ArrayList<>();
    for (Term term : spread(name)) {
      double score = term.scoreOf(variable, value);
      double slope =
          (term.valueAt(variable, variable, score + STEP)
                  - term.valueAt(variable, variable, score - STEP))
              / (2 * STEP);
      // A constant has no density, and leaves the weights alone.
      double density = slope == 0 ? 1 : Math.exp(StandardNormal.logDensity(score)) / slope;
      if (density > 0 && Double.isFinite(score)) {
        next.add(term.settle(variable, score, density));
      }
    }
    if (next.isEmpty()) {
      throw new StepException(
          "The site model has no states with " + name + " = " + (float) value + ". Leave it out.");
    }
    return new SeaGivenWind(site, next);
  }

  /** The value with the same fractile as a standard normal one. */
  double quantile(String name, double u) {
    int variable = site.require(name);
    List<Term> spread = spread(name);
    DoubleSummaryStatistics own =
        spread.stream()
            .mapToDouble(term -> term.valueAt(variable, variable, u))
            .summaryStatistics();
    double wanted = StandardNormal.survival(u) * spread.stream().mapToDouble(Term::weight).sum();
    double low = own.getMin();
    double high = own.getMax();
    for (int round = 0; round < HALVINGS && low < high; round++) {
      double middle = (low + high) / 2;
      double above =
          spread.stream()
              .mapToDouble(t -> t.weight * StandardNormal.survival(t.scoreOf(variable, middle)))
              .sum();
      low = above > wanted ? middle : low;
      high = above > wanted ? high : middle;
    }
    if (!Double.isFinite(high)) {
      throw new StepException("The site model gives no " + name + " at one of the wind speeds.");
    }
    return high;
  }

  private List<Term> spread(String name) {
    int variable = site.require(name);
    List<Term> spread = terms;
    for (int other = 0; other < site.dimension(); other++) {
      List<Term> finer = new ArrayList<>();
      for (Term term : spread) {
        int moved = other;
        if (other == variable && term.settled.contains(other)) {
          throw new StepException(
              "Load cases need the order wind speed, wave height, period, direction in the site"
                  + (" model, but " + name + " comes sooner."));
        }
        if (other != variable
            && !term.settled.contains(other)
            && term.valueAt(variable, other, 1) != term.valueAt(variable, other, 0)) {
          nodes(POINTS).forEach(node -> finer.add(term.settle(moved, node.u, node.weight)));
        } else {
          finer.add(term);
        }
      }
      spread = finer;
    }
    return spread;
  }
}
