package org.leeway.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.leeway.design.SobolSequence;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.StandardNormal;

/**
 * Estimates Sobol indices by pick and freeze, on independent scramblings of a Sobol sequence whose
 * scatter gives the intervals. Dependent variables are swapped together, as one factor. An instance
 * is one analysis, and is not thread-safe. A seed gives the same digits with any workers.
 */
public final class Sobol {
  /** The fewest samples that give an interval. */
  public static final int MIN_SAMPLES = 32;

  /** The most variables, since each takes two axes of the sequence. */
  public static final int MAX_VARIABLES = SobolSequence.MAX_DIMENSION / 2;

  private static final int REPLICATES = 16;
  private static final int FIRST_ROUND = 1024;
  private static final int KEPT_PER_REPLICATE = 32;

  private final Response response;
  private final int[] places;
  private final Workers workers;
  private final Progress progress;
  private final List<SobolSequence> sequences;
  private final Map<Integer, PickFreezeSums> sums = new ConcurrentSkipListMap<>();
  private final Map<Integer, double[][]> kept = new ConcurrentSkipListMap<>();
  private final AtomicLong done = new AtomicLong();

  private Sobol(Response response, long seed, Workers workers, Progress progress) {
    this.response = response;
    this.workers = workers;
    this.progress = progress;
    places = response.randomPlaces();
    SobolSequence sequence = SobolSequence.of(2 * places.length, seed);
    sequences = IntStream.range(0, REPLICATES).mapToObj(r -> sequence.replicate(seed, r)).toList();
  }

  /** Starts the analysis of a response that has 1 to {@link #MAX_VARIABLES} random variables. */
  public static Sobol of(Response response, long seed, Workers workers, Progress progress) {
    return new Sobol(response, seed, workers, progress);
  }

  /**
   * Goes on until there are this many samples, of two calls and one for each factor.
   *
   * @throws UndefinedResponseException if the response is not finite at any of them
   */
  public SobolIndices sample(int samples) {
    return grow(samples, samples);
  }

  /**
   * Doubles the samples until the variance is settled and {@link SobolIndices#error} is within the
   * tolerance, or until there are {@code most}.
   *
   * @throws UndefinedResponseException if the response is not finite at any of them
   */
  public SobolIndices sampleUntil(double tolerance, int most) {
    int samples = (int) Math.min(Math.max(FIRST_ROUND, done.get()), most);
    SobolIndices indices = grow(samples, most);
    while (samples < most && !(indices.error() <= tolerance && indices.isVarianceSettled())) {
      samples = (int) Math.min(2L * samples, most);
      indices = grow(samples, most);
    }
    return indices;
  }

  /**
   * Up to 512 of the sampled points, for scatter plots: a row for each variable of the joint
   * distribution, and a last one for the response. Rows that no factor depends on are not sampled.
   */
  public double[][] somePoints() {
    double[][] rows = new double[response.distribution().dimension() + 1][];
    Arrays.setAll(
        rows,
        i -> kept.values().stream().flatMapToDouble(part -> Arrays.stream(part[i])).toArray());
    return rows;
  }

  private SobolIndices grow(int samples, int planned) {
    if (samples < MIN_SAMPLES) {
      throw new IllegalArgumentException("Take at least " + MIN_SAMPLES + " samples: " + samples);
    }
    workers.forEach(
        REPLICATES,
        replicate -> {
          PickFreezeSums before = sums.get(replicate);
          int end = samples / REPLICATES + (replicate < samples % REPLICATES ? 1 : 0);
          for (int at = before == null ? 0 : (int) before.points();
              at < end;
              at += Response.BLOCK) {
            int count = Math.min(Response.BLOCK, end - at);
            sums.merge(replicate, block(replicate, at, count), PickFreezeSums::plus);
            progress.report((double) done.addAndGet(count) / planned);
          }
        });
    return new SobolIndices(List.copyOf(sums.values()), response.groups().size());
  }

  private PickFreezeSums block(int replicate, int from, int count) {
    double[][] unit = sequences.get(replicate).points(from, count);
    double[][] a = toPhysical(unit, 0);
    double[][] b = toPhysical(unit, 1);
    double[] atA = response.evaluate(a);
    double[] atB = response.evaluate(b);
    double[][] atMixed = new double[response.groups().size()][];
    for (int factor = 0; factor < atMixed.length; factor++) {
      progress.checkCancelled();
      double[][] mixed = a.clone();
      for (int place : response.groups().get(factor)) {
        mixed[place] = b[place];
      }
      atMixed[factor] = response.evaluate(mixed);
    }
    if (from == 0) {
      double[][] rows = new double[a.length + 1][];
      int few = Math.min(count, KEPT_PER_REPLICATE);
      Arrays.setAll(rows, i -> Arrays.copyOf(i < a.length ? a[i] : atA, few));
      kept.put(replicate, rows);
    }
    return PickFreezeSums.of(atA, atB, atMixed);
  }

  /** The two samples take alternate axes, which measured better than a half each. */
  private double[][] toPhysical(double[][] unit, int firstAxis) {
    int count = unit[0].length;
    double[][] x = new double[response.distribution().dimension()][count];
    for (int axis = 0; axis < places.length; axis++) {
      double[] fractiles = unit[firstAxis + 2 * axis];
      Arrays.setAll(x[places[axis]], point -> StandardNormal.quantile(fractiles[point]));
    }
    response.distribution().toPhysical(x, x, count);
    return x;
  }
}
