package org.leeway.active;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.RandomStream;
import org.leeway.reliability.ReliabilityProblem;

/**
 * One run: the model as a function of the active axes of standard normal space, its calls so far,
 * the random streams and the threads.
 */
final class Run {
  final ReliabilityProblem problem;
  final ActiveSettings settings;
  final Progress progress;
  private final Model model;
  private final Workers workers;
  private final int[] axes;
  private final List<Call> calls = new ArrayList<>();
  private long streams;
  private boolean cutShort;

  Run(
      ReliabilityProblem problem,
      ActiveSettings settings,
      Model model,
      Workers workers,
      Progress progress) {
    int[] active = problem.activeAxes();
    this.problem = problem;
    this.settings = settings;
    this.model = model;
    this.workers = workers;
    this.progress = progress;
    this.axes = active.length > 0 ? active : new int[] {0};
  }

  int dimension() {
    return axes.length;
  }

  List<Call> calls() {
    return List.copyOf(calls);
  }

  List<Call> calls(Predicate<Call> wanted) {
    return calls.stream().filter(wanted).toList();
  }

  int spent() {
    return calls.size();
  }

  boolean isSpent() {
    return spent() >= settings.maxCalls();
  }

  /** Whether the budget dropped some probes or checks. */
  boolean wasCutShort() {
    return cutShort;
  }

  boolean hasSeenFailure() {
    return calls.stream().anyMatch(call -> call.g() <= 0);
  }

  /** A fresh stream. Only the thread that leads the run may ask. */
  RandomStream stream() {
    return RandomStream.of(settings.seed(), ++streams << Integer.SIZE);
  }

  /** Calls the model at as many of the points as the budget allows. */
  List<Call> call(List<double[]> points, Call.Purpose purpose) {
    progress.checkCancelled();
    List<double[]> allowed = points.stream().limit(settings.maxCalls() - spent()).toList();
    cutShort |=
        allowed.size() < points.size()
            && (purpose == Call.Purpose.PROBE || purpose == Call.Purpose.CHECK);
    double[] g = model.values(allowed.stream().map(this::physical).toList());
    progress.checkCancelled();
    if (g.length != allowed.size()) {
      throw new IllegalStateException("Expected " + allowed.size() + " values: " + g.length);
    }
    List<Call> made = new ArrayList<>();
    for (double[] u : allowed) {
      made.add(new Call(u, physical(u), g[made.size()], purpose));
    }
    calls.addAll(made);
    progress.report((double) spent() / settings.maxCalls());
    return made;
  }

  /** Runs tasks side by side, and returns their results in order. */
  <T> List<T> inParallel(int count, IntFunction<T> task) {
    List<Optional<T>> results = new ArrayList<>(Collections.nCopies(count, Optional.empty()));
    workers.forEach(
        count,
        index -> {
          progress.checkCancelled();
          results.set(index, Optional.of(task.apply(index)));
        });
    return results.stream().map(Optional::orElseThrow).toList();
  }

  /** The progress for a part of the work: it can cancel, and its reports go nowhere. */
  Progress quiet() {
    return new Progress() {
      @Override
      public void report(double fraction) {
        // The calls alone measure the run.
      }

      @Override
      public boolean isCancelled() {
        return progress.isCancelled();
      }
    };
  }

  private double[] physical(double[] u) {
    double[] x = new double[problem.distribution().dimension()];
    for (int axis = 0; axis < axes.length; axis++) {
      x[axes[axis]] = u[axis];
    }
    problem.distribution().toPhysical(x, x);
    return x;
  }
}
