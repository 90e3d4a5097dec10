package org.leeway.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.probability.RandomStream;

/**
 * One run of subset simulation (Au and Beck), with the conditional sampling of Papaioannou and
 * others. Each sample of the first level is credited with all its failing descendants, so the
 * scatter between these families holds the correlation within and between the levels.
 */
final class Splitting {
  /** What the levels descend along among the safe points. Any guide gives the same probability. */
  interface Guide {
    Guide LIMIT_STATE = (u, g) -> g;

    double height(double[] u, double g);
  }

  /** How a run ended. Without a failing point it did not get there, and the tally means nothing. */
  record Outcome(Tally tally, List<RareResult.Level> levels, List<double[]> failures, long calls) {
    boolean arrived() {
      return !failures.isEmpty();
    }
  }

  private record State(double[] u, double g, double height, int family) {}

  private record Chains(List<State> states, int moves) {}

  static final double SMALLEST_PROBABILITY = 1e-50;
  private static final int MAX_LEVELS = 100;
  private static final double LEVEL_PROBABILITY = 0.1;
  private static final double BEST_ACCEPTANCE = 0.44;
  private static final double ADAPTATION_GAIN = 2.5;
  private static final double FASTEST_NARROWING = 0.05;
  private static final int CHAINS_PER_BLOCK_DIVISOR = 8;

  private final Run run;
  private final Guide guide;
  private final int size;
  private final double[] spreads;
  private double stepFactor = 0.6;

  private Splitting(Run run, Guide guide, int size) {
    this.run = run;
    this.guide = guide;
    this.size = size;
    this.spreads = new double[run.dimension()];
    Arrays.fill(spreads, 1);
  }

  /** Runs with this many samples a level; no level after the first passes the most calls. */
  static Outcome run(Run run, Guide guide, int size, long maxCalls) {
    return new Splitting(run, guide, size).descend(maxCalls);
  }

  private Outcome descend(long maxCalls) {
    long before = run.calls();
    List<State> states = firstLevel();
    List<RareResult.Level> levels = new ArrayList<>();
    double probability = 1;
    while (true) {
      double threshold = threshold(states);
      List<State> seeds = states.stream().filter(state -> state.height() <= threshold).toList();
      if (threshold == Double.NEGATIVE_INFINITY
          || seeds.size() == size
          || probability < SMALLEST_PROBABILITY
          || levels.size() == MAX_LEVELS
          || run.calls() - before + size > maxCalls) {
        return outcome(states, probability, levels, run.calls() - before);
      }
      probability *= (double) seeds.size() / size;
      levels.add(new RareResult.Level(threshold, probability));
      states = nextLevel(seeds, threshold);
    }
  }

  private List<State> firstLevel() {
    return run
        .inBlocks(
            size,
            run.blockSize(),
            (stream, first, count) -> {
              double[][] points = Points.normals(stream, count, run.dimension(), 1);
              double[] g = run.values(points);
              return IntStream.range(0, count)
                  .mapToObj(k -> state(points[k], g[k], first + k))
                  .toList();
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private State state(double[] u, double g, int family) {
    return new State(u, g, Run.isUnsafe(g) ? Double.NEGATIVE_INFINITY : guide.height(u, g), family);
  }

  /** The lowest tenth, or what lies below a plateau that would keep most of the samples. */
  private double threshold(List<State> states) {
    double[] heights = states.stream().mapToDouble(State::height).sorted().toArray();
    int index = Math.max(0, (int) (LEVEL_PROBABILITY * size) - 1);
    double threshold = heights[index];
    if (heights[(size - 1) * 9 / 10] == threshold) {
      while (index > 0 && heights[index] == threshold) {
        index--;
      }
    }
    return heights[index];
  }

  private List<State> nextLevel(List<State> seeds, double threshold) {
    double[] variances = Cloud.ofEqual(seeds.stream().map(State::u).toList(), 1).variances();
    // Related seeds understate the spread, so only an axis that is clearly narrow gets small steps.
    Arrays.setAll(
        spreads,
        i -> Math.min(1, Math.max(FASTEST_NARROWING * spreads[i], 2 * Math.sqrt(variances[i]))));
    double[] steps =
        Arrays.stream(spreads).map(spread -> Math.min(1, stepFactor * spread)).toArray();
    double offset = run.inBlocks(1, 1, (stream, first, count) -> stream.nextOpenUniform()).get(0);
    double perSeed = (double) size / seeds.size();
    List<Chains> blocks =
        run.inBlocks(
            seeds.size(),
            run.blockSize() / CHAINS_PER_BLOCK_DIVISOR,
            (stream, first, count) -> {
              int[] lengths = new int[count];
              Arrays.setAll(
                  lengths,
                  k ->
                      (int) ((first + k + 1) * perSeed + offset)
                          - (int) ((first + k) * perSeed + offset));
              return chains(stream, seeds.subList(first, first + count), lengths, steps, threshold);
            });
    double acceptance = blocks.stream().mapToDouble(Chains::moves).sum() / (size - seeds.size());
    stepFactor =
        Math.min(2, stepFactor * Math.exp(ADAPTATION_GAIN * (acceptance - BEST_ACCEPTANCE)));
    return blocks.stream().flatMap(block -> block.states().stream()).toList();
  }

  private Chains chains(
      RandomStream stream, List<State> seeds, int[] lengths, double[] steps, double threshold) {
    List<State> current = new ArrayList<>(seeds);
    List<State> states = new ArrayList<>(seeds);
    int longest = IntStream.of(lengths).max().orElse(0);
    int moves = 0;
    for (int link = 1; link < longest; link++) {
      int done = link;
      int[] going = IntStream.range(0, lengths.length).filter(k -> lengths[k] > done).toArray();
      double[][] proposals = new double[going.length][steps.length];
      for (int k = 0; k < going.length; k++) {
        double[] from = current.get(going[k]).u();
        for (int i = 0; i < steps.length; i++) {
          proposals[k][i] = Points.step(stream, from[i], steps[i]);
        }
      }
      double[] g = run.values(proposals);
      for (int k = 0; k < going.length; k++) {
        State proposed = state(proposals[k], g[k], current.get(going[k]).family());
        if (proposed.height() <= threshold) {
          current.set(going[k], proposed);
          moves++;
        }
        states.add(current.get(going[k]));
      }
    }
    return new Chains(states, moves);
  }

  private Outcome outcome(
      List<State> states, double probability, List<RareResult.Level> levels, long calls) {
    List<State> failing = states.stream().filter(state -> Run.isUnsafe(state.g())).toList();
    double[] families = new double[size];
    failing.forEach(state -> families[state.family()] += probability);
    long undefined = failing.stream().filter(state -> Double.isNaN(state.g())).count();
    Tally tally = Tally.of(families, undefined * probability);
    if (!failing.isEmpty()) {
      levels.add(new RareResult.Level(0, tally.pf()));
    }
    return new Outcome(tally, levels, failing.stream().map(State::u).toList(), calls);
  }
}
