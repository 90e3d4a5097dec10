package org.leeway.active;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leeway.kriging.Kernel;
import org.leeway.kriging.Kriging;
import org.leeway.kriging.KrigingException;
import org.leeway.kriging.KrigingSettings;
import org.leeway.kriging.Nugget;
import org.leeway.kriging.TrainingSet;
import org.leeway.parallel.Workers;

/**
 * Keeps the surrogate up with the calls. Each call first tests the surrogate that had not seen it,
 * and the deviations are widened by what the latest tests show.
 */
final class Fitting {
  private static final List<Kernel> KERNELS =
      List.of(Kernel.MATERN_5_2, Kernel.GAUSSIAN, Kernel.MATERN_3_2);

  // By what factor the calls grow before the form, or the length scales, are chosen again.
  private static final double FORM_GROWTH = 1.3;
  private static final double LENGTH_GROWTH = 1.05;

  private static final int LEAST_TESTS = 12;

  /** A miss counts for no more deviations than this, since the next fit has learnt from it. */
  private static final double GREATEST_SURPRISE = 5;

  private final Run run;
  private final List<Double> surprises = new ArrayList<>();
  private Optional<Surrogate> latest = Optional.empty();
  private int formChosenAt;
  private int lengthsChosenAt;
  private boolean startled;

  Fitting(Run run) {
    this.run = run;
  }

  void test(Surrogate surrogate, List<Call> unseen) {
    for (Call call : unseen) {
      if (!call.isLost()) {
        double surprise = surrogate.surprise(call);
        startled |= surprise > GREATEST_SURPRISE;
        surprises.add(Math.min(GREATEST_SURPRISE, surprise));
      }
    }
  }

  /** The surrogate of all calls with a value; nothing if they allow none. */
  Optional<Surrogate> fit() {
    List<Call> calls = run.calls(call -> !call.isLost());
    int size = calls.size();
    boolean lengthsDue = size >= LENGTH_GROWTH * lengthsChosenAt;
    Optional<Surrogate> fitted = Optional.empty();
    if (size < FORM_GROWTH * formChosenAt && !(startled && lengthsDue)) {
      fitted = latest.flatMap(old -> refit(calls, old, lengthsDue));
    }
    if (fitted.isEmpty()) {
      fitted = chooseForm(calls);
      formChosenAt = size;
      lengthsChosenAt = size;
      startled = false;
    } else if (lengthsDue) {
      lengthsChosenAt = size;
    }
    latest = fitted;
    return fitted.map(surrogate -> surrogate.inflatedBy(inflation()));
  }

  private double inflation() {
    int window = Math.max(LEAST_TESTS, run.settings.batch());
    double meanSquare =
        surprises.stream()
            .skip(Math.max(0, surprises.size() - window))
            .mapToDouble(surprise -> surprise * surprise)
            .average()
            .orElse(1);
    return Math.sqrt(Math.max(1, meanSquare));
  }

  private Optional<Surrogate> refit(List<Call> calls, Surrogate old, boolean lengths) {
    KrigingSettings form = settings(old.kriging().settings().kernel());
    return fit(
        calls,
        old.warp(),
        lengths
            ? form.withWarmStart(old.kriging().hyperparameters())
            : form.withFixed(old.kriging().hyperparameters()));
  }

  /** The likeliest warp under the present kernel, and then the likeliest kernel under that warp. */
  private Optional<Surrogate> chooseForm(List<Call> calls) {
    if (calls.size() < run.dimension() + 3) {
      return Optional.empty();
    }
    Kernel present = latest.map(old -> old.kriging().settings().kernel()).orElse(KERNELS.get(0));
    List<Warp> warps = warps(calls);
    List<Optional<Surrogate>> tried =
        new ArrayList<>(
            run.inParallel(warps.size(), index -> fit(calls, warps.get(index), settings(present))));
    latest.ifPresent(old -> tried.add(refit(calls, old, true)));
    Warp warp = likeliest(tried, calls).map(Surrogate::warp).orElse(Warp.NONE);
    List<Kernel> others = KERNELS.stream().filter(kernel -> kernel != present).toList();
    tried.addAll(
        run.inParallel(others.size(), index -> fit(calls, warp, settings(others.get(index)))));
    return likeliest(tried, calls);
  }

  /** The scales come from the first design, since later calls crowd round g = 0. */
  private static List<Warp> warps(List<Call> calls) {
    double[] sizes =
        calls.stream()
            .filter(call -> call.purpose() == Call.Purpose.DESIGN && call.g() != 0)
            .mapToDouble(call -> Math.abs(call.g()))
            .toArray();
    if (sizes.length == 0) {
      return List.of(Warp.NONE);
    }
    double nearMedianPoint = sizes[0];
    Arrays.sort(sizes);
    double typical = sizes[sizes.length / 2];
    return Stream.of(Double.POSITIVE_INFINITY, typical, Math.min(nearMedianPoint, typical / 5))
        .map(Warp::new)
        .toList();
  }

  private static Optional<Surrogate> likeliest(List<Optional<Surrogate>> tried, List<Call> calls) {
    return tried.stream()
        .flatMap(Optional::stream)
        .max(
            Comparator.comparingDouble(
                each ->
                    each.kriging().logLikelihood()
                        + calls.stream()
                            .mapToDouble(call -> each.warp().logSlope(call.g()))
                            .sum()));
  }

  private static KrigingSettings settings(Kernel kernel) {
    // A nugget would pass a kink or a jump off as noise, and leave it out of the bounds.
    return KrigingSettings.defaults().withKernel(kernel).withNugget(Nugget.NONE).withStarts(1);
  }

  private Optional<Surrogate> fit(List<Call> calls, Warp warp, KrigingSettings settings) {
    TrainingSet data =
        TrainingSet.of(
            Points.block(calls.stream().map(call -> call.u).toList()),
            calls.stream().mapToDouble(call -> warp.apply(call.g())).toArray());
    try {
      return Optional.of(
          new Surrogate(Kriging.fit(data, settings, Workers.SERIAL, run.quiet()), warp, 1));
    } catch (KrigingException unfit) {
      return Optional.empty();
    }
  }
}
