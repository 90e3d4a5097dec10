package org.leeway.longterm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.design.SobolSequence;
import org.leeway.linear.Cholesky;
import org.leeway.linear.Elementwise;
import org.leeway.probability.StandardNormal;
import org.leeway.site.Sector;

/**
 * The density from which states are drawn for importance sampling: a mixture of normal laws in
 * standard normal space, and chances of the sectors. The site's own law is always a part, so no
 * weight is large.
 */
final class Proposal {
  private static final double WIDE = 3;

  /** Fitted parts are wider than their targets, since too narrow a one gives wild weights. */
  private static final double INFLATION = 1.4;

  private static final double LEAST_VARIANCE = 0.04;

  /** A fit to few effective states leans on the unit covariance as on so many more. */
  private static final double PRIOR_STATES = 3;

  private static final double NEGLIGIBLE = 1e-3;

  /** A normal law with its share of the mixture, by the inverse of its Cholesky factor. */
  private record Part(double share, double[] mean, double[][] whitening) {
    static Part of(double share, double[] mean, double[][] covariance) {
      double[][] whitening = new double[mean.length][mean.length];
      Cholesky.inPlace(covariance).orElseThrow().invertLower(whitening);
      return new Part(share, mean, whitening);
    }

    static Part round(double share, int dimension, double sd) {
      double[][] covariance = new double[dimension][dimension];
      IntStream.range(0, dimension).forEach(axis -> covariance[axis][axis] = sd * sd);
      return of(share, new double[dimension], covariance);
    }

    double[] place(double[] z) {
      double[] offset = new double[z.length];
      for (int a = 0; a < z.length; a++) {
        offset[a] = (z[a] - Elementwise.dot(whitening[a], offset, 0, a)) / whitening[a][a];
      }
      return Numbers.tabulate(z.length, a -> mean[a] + offset[a]);
    }

    /** Its density, but for the factor that all normal densities share. */
    double density(double[] u) {
      double squares = 0;
      double determinant = 1;
      for (int a = 0; a < u.length; a++) {
        double z = 0;
        for (int b = 0; b <= a; b++) {
          z += whitening[a][b] * (u[b] - mean[b]);
        }
        squares += z * z;
        determinant *= whitening[a][a];
      }
      return determinant * Math.exp(-squares / 2);
    }
  }

  /** What to sample well: each state's share of something, and how much that matters. */
  record Aim(double[] shares, double weight) {}

  private final LongTermProblem problem;
  private final List<Part> parts;
  private final double[] shares;
  private final double[] sectors;

  private Proposal(LongTermProblem problem, List<Part> parts, double[] sectors) {
    this.problem = problem;
    this.parts = parts;
    this.sectors = sectors;
    shares = Numbers.shares(parts.stream().mapToDouble(Part::share).toArray());
  }

  /** The site's law for this share of the states, and for the rest one that is wider. */
  static Proposal widened(LongTermProblem problem, double ownShare, double sd) {
    int dimension = problem.site().dimension();
    List<Part> parts =
        List.of(Part.round(ownShare, dimension, 1), Part.round(1 - ownShare, dimension, sd));
    return new Proposal(problem, parts, probabilities(problem));
  }

  static Proposal initial(LongTermProblem problem) {
    return widened(problem, 0.25, WIDE);
  }

  /**
   * A part for each aim in each regime, with the aim's mean and covariance there.
   *
   * @param own the share of the site's law
   * @param wide the share of a law that reaches everywhere
   */
  static Proposal fitted(
      LongTermProblem problem, States states, List<Aim> aims, double own, double wide) {
    int dimension = problem.site().dimension();
    List<Part> parts =
        new ArrayList<>(List.of(Part.round(own, dimension, 1), Part.round(wide, dimension, WIDE)));
    double all = aims.stream().mapToDouble(Aim::weight).sum();
    double[] sectors = probabilities(problem);
    for (Aim aim : aims) {
      for (int i = 0; i < states.size(); i++) {
        sectors[states.sector()[i]] += 2 * aim.shares()[i] * aim.weight() / all;
      }
      for (int regime = 0; regime < problem.regimes().size(); regime++) {
        int[] members = states.ofRegime(regime);
        double[] weights = Numbers.pick(aim.shares(), members);
        double share = Numbers.sum(weights);
        if (share > NEGLIGIBLE) {
          double size = (1 - own - wide) * aim.weight() / all * Math.max(share, 0.15);
          parts.add(fit(size, Numbers.pick(states.u(), members), Numbers.shares(weights)));
        }
      }
    }
    return new Proposal(problem, parts, Numbers.shares(sectors));
  }

  private static double[] probabilities(LongTermProblem problem) {
    return problem.site().sectors().stream().mapToDouble(Sector::probability).toArray();
  }

  private static Part fit(double share, double[][] u, double[] weights) {
    double[] mean =
        Numbers.tabulate(u.length, a -> Elementwise.dot(u[a], weights, 0, weights.length));
    double size = Numbers.effectiveSize(weights);
    double trust = size / (size + PRIOR_STATES);
    double[][] covariance = new double[u.length][u.length];
    for (int a = 0; a < u.length; a++) {
      for (int b = a; b < u.length; b++) {
        for (int i = 0; i < weights.length; i++) {
          covariance[a][b] +=
              INFLATION * trust * weights[i] * (u[a][i] - mean[a]) * (u[b][i] - mean[b]);
        }
      }
      covariance[a][a] += INFLATION * (1 - trust) + LEAST_VARIANCE;
    }
    return Part.of(share, mean, covariance);
  }

  /** The site's density over this one. */
  double ratio(double[] u, int sector) {
    double density = 0;
    for (int part = 0; part < shares.length; part++) {
      density += shares[part] * parts.get(part).density(u);
    }
    double own = Math.exp(-Elementwise.dot(u, u, 0, u.length) / 2);
    return own / density * problem.site().sectors().get(sector).probability() / sectors[sector];
  }

  /** Of so many states from a scrambled Sobol sequence, those that lie in a regime. */
  States draw(int count, long seed) {
    int dimension = problem.site().dimension();
    double[][] cube = SobolSequence.of(dimension + 2, seed).points(0, count);
    double[][] u = new double[dimension][count];
    int[] sector = new int[count];
    double[] weight = new double[count];
    for (int i = 0; i < count; i++) {
      int index = i;
      double[] point =
          parts
              .get(choose(shares, cube[0][i]))
              .place(Numbers.tabulate(dimension, a -> StandardNormal.quantile(cube[a + 1][index])));
      sector[i] = choose(sectors, cube[dimension + 1][i]);
      weight[i] = ratio(point, sector[i]) / count;
      for (int axis = 0; axis < dimension; axis++) {
        u[axis][i] = point[axis];
      }
    }
    States loaded = States.at(problem, u, sector, weight);
    if (loaded.size() == 0) {
      throw new LongTermException(
          "No state of the site lies in a regime. Check the wind speeds that bound them.");
    }
    return loaded;
  }

  static int choose(double[] shares, double uniform) {
    double left = uniform;
    for (int i = 0; i < shares.length; i++) {
      left -= shares[i];
      if (left < 0) {
        return i;
      }
    }
    return Numbers.indexOfLargest(shares);
  }
}
