package org.leeway.longterm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.parallel.Workers;

/** A model for each regime, asked about states of any of them. */
record RegimeModels(ShortTermLaw law, List<? extends ResponseModel> models, Workers workers) {
  /** A block's matrices stay in the processor's cache. */
  private static final int BLOCK = 256;

  private record Block(ResponseModel model, int[] members) {}

  double[][] mean(States states) {
    double[][] all = new double[law.parameters()][states.size()];
    List<Block> blocks = blocks(states, BLOCK);
    workers.forEach(
        blocks.size(),
        index -> {
          Block block = blocks.get(index);
          scatter(
              block.model().mean(Numbers.pick(states.x(), block.members())), block.members(), all);
        });
    return all;
  }

  double[][][] covariances(States states) {
    double[][][] all = new double[states.size()][0][0];
    List<Block> blocks = blocks(states, BLOCK);
    workers.forEach(
        blocks.size(),
        index -> {
          int[] members = blocks.get(index).members();
          double[][][] own =
              blocks.get(index).model().covariances(Numbers.pick(states.x(), members));
          IntStream.range(0, members.length).forEach(i -> all[members[i]] = own[i]);
        });
    return all;
  }

  double[][][] draws(States states, int count, long seed) {
    double[][][] all = new double[count][law.parameters()][states.size()];
    List<Block> blocks = blocks(states, states.size());
    workers.forEach(
        blocks.size(),
        index -> {
          int[] members = blocks.get(index).members();
          double[][][] own =
              blocks
                  .get(index)
                  .model()
                  .draws(Numbers.pick(states.x(), members), count, Numbers.seedOf(seed, index));
          IntStream.range(0, count).forEach(draw -> scatter(own[draw], members, all[draw]));
        });
    return all;
  }

  private List<Block> blocks(States states, int size) {
    List<Block> blocks = new ArrayList<>();
    for (int regime = 0; regime < models.size(); regime++) {
      int[] members = states.ofRegime(regime);
      for (int from = 0; from < members.length; from += size) {
        blocks.add(
            new Block(
                models.get(regime),
                Arrays.copyOfRange(members, from, Math.min(members.length, from + size))));
      }
    }
    return blocks;
  }

  private static void scatter(double[][] own, int[] members, double[][] all) {
    for (int row = 0; row < own.length; row++) {
      for (int i = 0; i < members.length; i++) {
        all[row][members[i]] = own[row][i];
      }
    }
  }
}
