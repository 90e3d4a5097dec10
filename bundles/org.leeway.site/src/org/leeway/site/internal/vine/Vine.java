package org.leeway.site.internal.vine;

import java.util.List;
import org.leeway.probability.Distribution;
import org.leeway.probability.Support;
import org.leeway.site.internal.ScoreLaw;

/**
 * A vine copula with its marginals, as a Rosenblatt chain. Each link joins a variable to all those
 * before it: to its first partner, then to its second given the first, and so on.
 */
record Vine(List<Distribution> marginals, List<Vine.Link> links) {
  /** A variable, its partners in the order of the trees, and its copula with each. */
  record Link(int variable, int[] partners, List<Pair> pairs) {}

  double aic() {
    return links.stream().flatMap(link -> link.pairs().stream()).mapToDouble(Pair::aic).sum();
  }

  /**
   * The law of the variable of a link.
   *
   * @param before the values of the variables of the links before it
   */
  Distribution lawOf(int place, double[] before) {
    // By variable, and by the bit set of the variables that it is conditional on.
    double[][] scores = new double[marginals.size()][1 << marginals.size()];
    for (int k = 0; k < place; k++) {
      Link link = links.get(k);
      int own = link.variable();
      scores[own][0] = marginals.get(own).toStandardNormal(before[k]);
      int given = 0;
      for (int tree = 0; tree < k; tree++) {
        int partner = link.partners()[tree];
        Pair pair = link.pairs().get(tree);
        scores[own][given | 1 << partner] =
            pair.firstGiven(scores[own][given], scores[partner][given]);
        scores[partner][given | 1 << own] =
            pair.secondGiven(scores[own][given], scores[partner][given]);
        given |= 1 << partner;
      }
    }
    Link link = links.get(place);
    double[] partners = new double[place];
    int given = 0;
    for (int tree = 0; tree < place; tree++) {
      partners[tree] = scores[link.partners()[tree]][given];
      given |= 1 << link.partners()[tree];
    }
    Distribution marginal = marginals.get(link.variable());
    return place == 0 ? marginal : new Given(marginal, link.pairs(), partners);
  }

  private static final class Given extends ScoreLaw {
    private final Distribution marginal;
    private final List<Pair> pairs;
    private final double[] partners;

    Given(Distribution marginal, List<Pair> pairs, double[] partners) {
      this.marginal = marginal;
      this.pairs = pairs;
      this.partners = partners;
    }

    @Override
    public double fromStandardNormal(double u) {
      double score = u;
      for (int tree = partners.length - 1; tree >= 0 && Double.isFinite(u); tree--) {
        score = pairs.get(tree).first(score, partners[tree]);
      }
      return marginal.fromStandardNormal(score);
    }

    @Override
    public double toStandardNormal(double x) {
      double score = marginal.toStandardNormal(x);
      for (int tree = 0; tree < partners.length && Double.isFinite(score); tree++) {
        score = pairs.get(tree).firstGiven(score, partners[tree]);
      }
      return score;
    }

    @Override
    public double logDensity(double x) {
      double sum = marginal.logDensity(x);
      double score = marginal.toStandardNormal(x);
      for (int tree = 0; tree < partners.length && Double.isFinite(sum); tree++) {
        sum += pairs.get(tree).logDensity(score, partners[tree]);
        score = pairs.get(tree).firstGiven(score, partners[tree]);
      }
      return sum;
    }

    @Override
    public Support support() {
      return marginal.support();
    }
  }
}
