package org.leeway.rare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.leeway.probability.RandomStream;
import org.leeway.reliability.internal.Vectors;

/** A sampling density of one patch for each region of failure. Immutable. */
final class Mixture {
  /** The samples that are spread evenly, in case a region's share was underrated. */
  private static final double EVEN_SHARE = 0.15;

  private final List<Patch> patches;
  private final double[] cumulative;
  private final double[] logChances;

  /** Takes at least one patch, with shares in any scale. */
  Mixture(List<Patch> given) {
    double total = given.stream().mapToDouble(Patch::share).sum();
    patches =
        given.stream()
            .map(patch -> patch.withShare(patch.share() / total))
            .sorted(Comparator.comparingDouble(Patch::share).reversed())
            .toList();
    cumulative = new double[patches.size()];
    logChances = new double[patches.size()];
    for (int k = 0; k < cumulative.length; k++) {
      double chance = (1 - EVEN_SHARE) * patches.get(k).share() + EVEN_SHARE / cumulative.length;
      cumulative[k] = chance + (k == 0 ? 0 : cumulative[k - 1]);
      logChances[k] = Math.log(chance);
    }
  }

  static Mixture standard(int dimension) {
    return new Mixture(List.of(Patch.at(new double[dimension], 1)));
  }

  /** The patches, the largest share first. */
  List<Patch> patches() {
    return patches;
  }

  /** The index of a random patch. */
  int choose(RandomStream stream) {
    int found = Arrays.binarySearch(cumulative, stream.nextOpenUniform());
    return Math.min(found < 0 ? -found - 1 : found, patches.size() - 1);
  }

  double chance(int index) {
    return Math.exp(logChances[index]);
  }

  double[] draw(RandomStream stream) {
    return patches.get(choose(stream)).draw(stream);
  }

  /** The logarithm of the standard normal density over this one. */
  double logWeight(double[] u) {
    double[] parts = logParts(u);
    return -exponentiate(parts);
  }

  /** The chance that each patch drew a point. */
  double[] responsibilities(double[] u) {
    double[] parts = logParts(u);
    exponentiate(parts);
    return parts;
  }

  /** Tells whether one patch alone keeps the weight of a point below a limit. */
  boolean weighsLessThan(double[] u, double logLimit) {
    double squared = Vectors.dot(u, u);
    for (int k = 0; k < logChances.length; k++) {
      if (logChances[k] + patches.get(k).logRatio(u, squared) > -logLimit) {
        return true;
      }
    }
    return false;
  }

  private double[] logParts(double[] u) {
    double squared = Vectors.dot(u, u);
    double[] parts = new double[logChances.length];
    for (int k = 0; k < parts.length; k++) {
      parts[k] = logChances[k] + patches.get(k).logRatio(u, squared);
    }
    return parts;
  }

  /** Turns logarithms into shares that add up to 1, and returns the logarithm of their sum. */
  private static double exponentiate(double[] parts) {
    double top = Double.NEGATIVE_INFINITY;
    for (double part : parts) {
      top = Math.max(top, part);
    }
    double sum = 0;
    for (int k = 0; k < parts.length; k++) {
      parts[k] = Math.exp(parts[k] - top);
      sum += parts[k];
    }
    for (int k = 0; k < parts.length; k++) {
      parts[k] /= sum;
    }
    return top + Math.log(sum);
  }
}
