package org.leeway.kriging;

import java.util.Arrays;

/**
 * Counts the repeats of a point once. Left in, they would make the responses seem more certain than
 * they are, and each would predict its twin in the leave-one-out check.
 */
final class Repeats {
  /** Points are the same if no input differs by more than this share of its range. */
  private static final double SAME_POINT = 1e-6;

  /** Their responses agree if they differ by no more than this many standard deviations. */
  private static final double SAME_RESPONSE = 1e-4;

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

  private static boolean repeats(Sample all, int a, int b, boolean keepScatter) {
    for (double[] input : all.x()) {
      if (Math.abs(input[a] - input[b]) > SAME_POINT) {
        return false;
      }
    }
    return all.noise()[a] == 0
        && all.noise()[b] == 0
        && (!keepScatter || Math.abs(all.y()[a] - all.y()[b]) <= SAME_RESPONSE);
  }
}
