package org.leeway.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.RandomStream;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.SamplingSettings;
import org.leeway.reliability.internal.Vectors;

/**
 * One run of a method: g as a function of the active axes of standard normal space, the count of
 * its calls, the random streams and the progress. A point is a row, one value for each active axis.
 */
final class Run {
  /** The work on one block, which must draw from no other stream than its own. */
  interface BlockTask<T> {
    T apply(RandomStream stream, int first, int count);
  }

  private static final int CHEAP_BLOCK = 256;
  private static final int COSTLY_BLOCK = 16;

  private final ReliabilityProblem problem;
  private final int[] axes;
  private final long seed;
  private final Workers workers;
  private final Progress progress;
  private final AtomicLong calls = new AtomicLong();
  private Optional<double[]> nearestUndefined = Optional.empty();
  private long batches;
  private double reported;
  private double phaseStart;
  private double phaseEnd = 1;

  Run(ReliabilityProblem problem, SamplingSettings settings, Workers workers, Progress progress) {
    int[] active = problem.activeAxes();
    this.problem = problem;
    this.axes = active.length > 0 ? active : new int[] {0};
    this.seed = settings.seed();
    this.workers = workers;
    this.progress = progress;
  }

  /** Tells failure and NaN from safety. {@link Tally} keeps the share of NaN apart. */
  static boolean isUnsafe(double g) {
    return !(g > 0);
  }

  ReliabilityProblem problem() {
    return problem;
  }

  Workers workers() {
    return workers;
  }

  long seed() {
    return seed;
  }

  int dimension() {
    return axes.length;
  }

  long calls() {
    return calls.get();
  }

  /** Counts the calls that another method made for this run. */
  void charge(long count) {
    calls.addAndGet(count);
  }

  /** A costly limit state gets small blocks, so that few samples still fill many threads. */
  int blockSize() {
    return problem.limitState().isCheap() ? CHEAP_BLOCK : COSTLY_BLOCK;
  }

  /** Cuts the items into blocks, each with a fresh stream, and returns their results in order. */
  <T> List<T> inBlocks(int items, int size, BlockTask<T> task) {
    long firstStream = ++batches << Integer.SIZE;
    int blocks = (items + size - 1) / size;
    List<Optional<T>> results = new ArrayList<>(Collections.nCopies(blocks, Optional.empty()));
    workers.forEach(
        blocks,
        block -> {
          RandomStream stream = RandomStream.of(seed, firstStream + block);
          int first = block * size;
          results.set(block, Optional.of(task.apply(stream, first, Math.min(size, items - first))));
        });
    return results.stream().map(Optional::orElseThrow).toList();
  }

  double[] values(double[][] points) {
    progress.checkCancelled();
    int count = points.length;
    double[][] x = new double[problem.distribution().dimension()][count];
    for (int k = 0; k < count; k++) {
      for (int i = 0; i < axes.length; i++) {
        x[axes[i]][k] = points[k][i];
      }
    }
    double[] g = new double[count];
    problem.distribution().toPhysical(x, x, count);
    problem.limitState().evaluate(x, count, g);
    charge(count);
    for (int k = 0; k < count; k++) {
      if (Double.isNaN(g[k])) {
        offerUndefined(points[k]);
      }
    }
    return g;
  }

  double value(double[] point) {
    progress.checkCancelled();
    double g = problem.limitState().value(physical(point));
    charge(1);
    if (Double.isNaN(g)) {
      offerUndefined(point);
    }
    return g;
  }

  /** The point with a place for every variable. */
  double[] expanded(double[] point) {
    double[] u = new double[problem.distribution().dimension()];
    for (int i = 0; i < axes.length; i++) {
      u[axes[i]] = point[i];
    }
    return u;
  }

  double[] reduced(double[] u) {
    return IntStream.of(axes).mapToDouble(axis -> u[axis]).toArray();
  }

  double[] physical(double[] point) {
    double[] x = expanded(point);
    problem.distribution().toPhysical(x, x);
    return x;
  }

  /** The values of the variables at the most likely point where g was NaN. */
  synchronized Optional<double[]> undefinedPoint() {
    return nearestUndefined.map(this::physical);
  }

  /** Lets the work that follows move the progress from where it is to the given share. */
  synchronized void phaseUntil(double share) {
    phaseStart = Math.max(reported, phaseEnd < share ? phaseEnd : 0);
    phaseEnd = Math.max(phaseStart, share);
    advance(0);
  }

  synchronized void advance(double shareOfPhase) {
    reported = Math.max(reported, phaseStart + Math.min(1, shareOfPhase) * (phaseEnd - phaseStart));
    progress.report(reported);
  }

  void finish() {
    progress.report(1);
  }

  /** The progress to hand to another method, which reports it for the present phase or not. */
  Progress inner(boolean reporting) {
    return new Progress() {
      @Override
      public void report(double fraction) {
        if (reporting) {
          advance(fraction);
        }
      }

      @Override
      public boolean isCancelled() {
        return progress.isCancelled();
      }
    };
  }

  private synchronized void offerUndefined(double[] point) {
    Comparator<double[]> nearer =
        Comparator.comparingDouble(Vectors::norm).thenComparing(Arrays::compare);
    if (nearestUndefined.isEmpty() || nearer.compare(point, nearestUndefined.get()) < 0) {
      nearestUndefined = Optional.of(point.clone());
    }
  }
}
