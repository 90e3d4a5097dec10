package org.leeway.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leeway.reliability.internal.Vectors;

/**
 * Fits patches to weighted points. A convex region of standard normal space has a variance of at
 * most 1 in every direction, so a cloud that is clearly longer is cut in two.
 */
final class MixtureFit {
  private static final double NEGLIGIBLE_SHARE = 1e-4;
  private static final double NOTABLE_HIT = 0.05;
  private static final double LEAST_RESPONSIBILITY = 0.02;
  private static final int MAX_PATCHES_BY_CUTTING = 64;
  private static final int FEWEST_TO_CUT = 20;
  private static final double LONG = 1.5;
  private static final double VERY_LONG = 2.5;
  private static final int MEANS_STEPS = 3;

  private MixtureFit() {}

  /** One step of expectation-maximisation, which also drops and cuts patches. */
  static Mixture refit(Mixture earlier, List<Cloud.Member> members) {
    List<Patch> patches = earlier.patches();
    List<List<Cloud.Member>> groups = new ArrayList<>();
    patches.forEach(patch -> groups.add(new ArrayList<>()));
    double total = members.stream().mapToDouble(Cloud.Member::weight).sum();
    for (Cloud.Member member : members) {
      double[] parts = earlier.responsibilities(member.u());
      for (int k = 0; k < parts.length; k++) {
        double weight = member.weight() / total * parts[k];
        if (weight > 0 && parts[k] >= Math.min(LEAST_RESPONSIBILITY, 0.5 / parts.length)) {
          groups.get(k).add(new Cloud.Member(member.u(), weight));
        }
      }
    }
    List<Patch> fitted = new ArrayList<>();
    for (int k = 0; k < patches.size(); k++) {
      double share = groups.get(k).stream().mapToDouble(Cloud.Member::weight).sum();
      if (share >= NEGLIGIBLE_SHARE) {
        int room = MAX_PATCHES_BY_CUTTING - fitted.size() - (patches.size() - k - 1);
        Cloud cloud = new Cloud(groups.get(k), 1).clipped();
        fitted.addAll(fit(cloud, patches.get(k).fitted(), share, room));
      } else if (groups.get(k).isEmpty()) {
        // A patch without a hit stays as long as a single hit would matter.
        double oneHit = Math.exp(earlier.logWeight(patches.get(k).centre())) / total;
        if (oneHit > NOTABLE_HIT) {
          fitted.add(patches.get(k).withShare(NOTABLE_HIT));
        }
      }
    }
    return fitted.isEmpty() ? earlier : new Mixture(fitted);
  }

  /** Patches for a cloud of which nothing else is known. */
  static List<Patch> fit(Cloud cloud) {
    return fit(cloud, Gaussian.at(new double[cloud.dimension()]), 1, MAX_PATCHES_BY_CUTTING);
  }

  private static List<Patch> fit(Cloud whole, Gaussian earlier, double share, int room) {
    List<Cloud> open = new ArrayList<>(List.of(whole));
    List<Patch> patches = new ArrayList<>();
    while (!open.isEmpty()) {
      Cloud cloud = open.remove(0);
      List<Cloud> parts = patches.size() + open.size() + 2 <= room ? cut(cloud) : List.of(cloud);
      if (parts.size() > 1) {
        open.addAll(parts);
      } else {
        Gaussian prior = cloud == whole ? earlier : Gaussian.at(earlier.mean());
        patches.add(
            Patch.of(GaussianFit.of(cloud, prior), share * cloud.weight() / whole.weight()));
      }
    }
    return patches;
  }

  private static List<Cloud> cut(Cloud cloud) {
    int dimension = cloud.dimension();
    if (cloud.size() < FEWEST_TO_CUT + dimension / 2.0) {
      return List.of(cloud);
    }
    double[] longest = cloud.longestDirection();
    double excess = cloud.varianceAlong(longest) / cloud.noiseCeiling();
    double typical = Math.max(1, Arrays.stream(cloud.variances()).sum() / dimension);
    boolean rich = cloud.size() >= FEWEST_TO_CUT + 4 * dimension;
    if (excess < (rich ? LONG : VERY_LONG * typical)) {
      return List.of(cloud);
    }
    List<Cloud> parts = cloud.cut(longest, cloud.mean());
    for (int step = 0; step < MEANS_STEPS && parts.size() == 2; step++) {
      double[] first = parts.get(0).mean();
      double[] between = Vectors.plus(parts.get(1).mean(), -1, first);
      parts = cloud.cut(between, Vectors.plus(first, 0.5, between));
    }
    return parts;
  }
}
