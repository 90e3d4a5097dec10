package org.leeway.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.RandomStream;

/**
 * Counts failures in rounds of blocks. Each block has its own random stream, and whether to go on
 * is decided between rounds from the counts alone, so the threads cannot change the answer.
 */
final class SamplingRun {
  private static final int HISTOGRAM_SAMPLES = 16_384;
  private static final int TASKS_PER_THREAD = 8;
  private static final int MAX_BLOCKS_PER_TASK = 512;

  /** A round adds at most this share, which spaces the history evenly on a logarithmic axis. */
  private static final double MAX_GROWTH = 0.25;

  private static final double MIN_GROWTH = 0.03;

  private record Buffers(double[][] x, double[] g) {}

  /** Carries the first NaN out of the workers, which rethrow the failure of the lowest index. */
  private static final class UndefinedSample extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final double[] point;
    private final long samples;

    UndefinedSample(double[] point, long samples) {
      this.point = point;
      this.samples = samples;
    }
  }

  private final ReliabilityProblem problem;
  private final SamplingSettings settings;
  private final SamplingPlan plan;
  private final Progress progress;
  private final double[] firstValues;
  private final Queue<@Nullable Buffers> idle = new ConcurrentLinkedQueue<>();
  private Tally total = Tally.EMPTY;
  private double expectedSamples;
  private double reported;

  SamplingRun(
      ReliabilityProblem problem, SamplingSettings settings, SamplingPlan plan, Progress progress) {
    this.problem = problem;
    this.settings = settings;
    this.plan = plan;
    this.progress = progress;
    this.firstValues = new double[(int) Math.min(HISTOGRAM_SAMPLES, settings.maxSamples())];
    this.expectedSamples = settings.maxSamples();
  }

  SamplingResult run(Workers workers) {
    List<Checkpoint> history = new ArrayList<>();
    boolean reached = false;
    while (!reached && total.blocks() < plan.blocks()) {
      try {
        round(total.blocks(), roundSize(), workers);
      } catch (UndefinedSample nan) {
        return SamplingResult.invalid(
            settings, problem.undefinedAt(nan.point), nan.point, nan.samples);
      }
      Checkpoint now = new Checkpoint(total, plan.isStratified());
      history.add(now);
      if (settings.targetCov().isPresent() && now.failures() >= Checkpoint.ENOUGH_EVENTS) {
        double excess = now.cov().getAsDouble() / settings.targetCov().getAsDouble();
        reached = excess <= 1;
        expectedSamples = Math.min(settings.maxSamples(), now.samples() * excess * excess);
      }
    }
    progress.report(1);
    int kept = (int) Math.min(firstValues.length, total.samples());
    return SamplingResult.of(settings, history, Histogram.of(Arrays.copyOf(firstValues, kept)));
  }

  private long roundSize() {
    double missing = (expectedSamples - total.samples()) / plan.size(0);
    double done = total.blocks();
    double wanted = Math.min(MAX_GROWTH * done, Math.max(MIN_GROWTH * done, missing));
    return Math.min(plan.blocks() - total.blocks(), Math.max(1, (long) Math.ceil(wanted)));
  }

  private void round(long first, long blocks, Workers workers) {
    long share = blocks / ((long) TASKS_PER_THREAD * workers.threads());
    long perTask = Math.max(1, Math.min(MAX_BLOCKS_PER_TASK, share));
    workers.forEach(
        Math.toIntExact((blocks + perTask - 1) / perTask),
        task -> {
          long from = task * perTask;
          add(count(first + from, first + Math.min(blocks, from + perTask)));
        });
  }

  private synchronized void add(Tally part) {
    total = total.plus(part);
    reported = Math.max(reported, Math.min(0.99, total.samples() / expectedSamples));
    progress.report(reported);
  }

  private Tally count(long from, long to) {
    Buffers buffers = idle.poll();
    if (buffers == null) {
      int size = plan.size(0);
      buffers = new Buffers(new double[problem.names().size()][size], new double[size]);
    }
    Tally tally = Tally.EMPTY;
    for (long block = from; block < to; block++) {
      progress.checkCancelled();
      tally = tally.plus(count(block, buffers.x(), buffers.g()));
    }
    idle.add(buffers);
    return tally;
  }

  private Tally count(long block, double[][] x, double[] g) {
    int size = plan.size(block);
    long start = plan.start(block);
    plan.fill(RandomStream.of(settings.seed(), block), x, size);
    problem.limitState().evaluate(x, size, g);
    int failures = 0;
    for (int i = 0; i < size; i++) {
      if (!(g[i] > 0)) {
        if (Double.isNaN(g[i])) {
          throw undefined(x, i, start);
        }
        failures++;
      }
    }
    if (start < firstValues.length) {
      System.arraycopy(
          g, 0, firstValues, (int) start, Math.min(size, firstValues.length - (int) start));
    }
    return Tally.ofBlock(size, failures);
  }

  private static UndefinedSample undefined(double[][] x, int index, long start) {
    double[] point = Arrays.stream(x).mapToDouble(column -> column[index]).toArray();
    return new UndefinedSample(point, start + index + 1);
  }
}
