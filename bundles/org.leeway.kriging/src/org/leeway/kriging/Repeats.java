package org.leeway.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts the repeats of a point once. Left in, they would make the responses seem more certain than
 * they are, and each would predict its twin in the leave-one-out check.
 */
final class Repeats {
  // Distances are the greatest difference in any input, as a share of its range.
  private static final double SAME = 1e-6;
  private static final double NEAR = 1e-4;

  /**
   * Responses agree within this many standard deviations, plus a steep slope times the distance.
   */
  private static final double AGREEMENT = 1e-4;

  private static final double STEEP = 20;

  /** The points that remain. */
  final Sample distinct;

  /** For each given point, the one that stands for it. */
  final int[] kept;

  /**
   * Merges repeats into their mean. Points with known noise are separate observations, and stay.
   *
   * @param keepScatter whether repeats that disagree stay too, for a nugget to explain
   */
  Repeats(Sample all, boolean keepScatter) {
    kept = new int[all.size()];
    int[] firsts = new int[all.size()];
    int count = 0;
    for (int point = 0; point < all.size(); point++) {
      int group = 0;
      while (group < count && !repeats(all, point, firsts[group], keepScatter)) {
        group++;
      }
      if (group == count) {
        firsts[count++] = point;
      }
      kept[point] = group;
    }
    distinct = all.select(Arrays.copyOf(firsts, count));
    int[] members = new int[count];
    for (int point = 0; point < all.size(); point++) {
      int group = kept[point];
      members[group]++;
      distinct.y()[group] += (all.y()[point] - distinct.y()[group]) / members[group];
      for (int input = 0; input < all.dimension(); input++) {
        double[] mean = distinct.x()[input];
        mean[group] += (all.x()[input][point] - mean[group]) / members[group];
      }
    }
  }

  /** The remaining points, in groups that lie at the same place. */
  List<int[]> sites() {
    List<int[]> sites = new ArrayList<>();
    boolean[] taken = new boolean[distinct.size()];
    for (int point = 0; point < taken.length; point++) {
      if (!taken[point]) {
        int first = point;
        int[] site =
            IntStream.range(first, taken.length)
                .filter(other -> !taken[other] && distance(distinct, first, other) <= NEAR)
                .toArray();
        Arrays.stream(site).forEach(member -> taken[member] = true);
        sites.add(site);
      }
    }
    return sites;
  }

  /** The distance, or any value above {@link #NEAR} if it is farther than that. */
  private static double distance(Sample all, int a, int b) {
    double distance = 0;
    for (int input = 0; input < all.dimension() && distance <= NEAR; input++) {
      distance = Math.max(distance, Math.abs(all.x()[input][a] - all.x()[input][b]));
    }
    return distance;
  }

  private static boolean repeats(Sample all, int a, int b, boolean keepScatter) {
    double distance = distance(all, a, b);
    if (distance > NEAR || all.noise()[a] > 0 || all.noise()[b] > 0) {
      return false;
    }
    return Math.abs(all.y()[a] - all.y()[b]) <= AGREEMENT + STEEP * distance
        || (!keepScatter && distance <= SAME);
  }
}
