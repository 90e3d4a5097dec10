package org.leeway.steps.kriging.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.leeway.kriging.Kernel;
import org.leeway.kriging.KrigingException;
import org.leeway.kriging.KrigingSettings;
import org.leeway.kriging.Surrogate;
import org.leeway.kriging.Trend;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.step.data.Data;

/**
 * A trend and a kernel that were fitted to some rows and then judged. The model is not kept, since
 * a dozen large ones would fill the memory.
 *
 * @param settings with the hyperparameters fixed as they were found
 * @param row its form and measures, or the reason why it has none
 */
record Candidate(KrigingSettings settings, Data row) {
  static final SettingSpec<String> TRENDS = Choice.TRENDS.listSetting("trends", "Trends");
  static final SettingSpec<String> KERNELS = Choice.KERNELS.listSetting("kernels", "Kernels");

  /** Larger fits run one after another, for the memory's sake. */
  private static final int MOST_POINTS_SIDE_BY_SIDE = 1000;

  /** Every listed trend with every listed kernel. */
  static List<KrigingSettings> forms(StepSetup setup) {
    List<KrigingSettings> forms = new ArrayList<>();
    for (Trend trend : Choice.TRENDS.listed(setup, TRENDS)) {
      for (Kernel kernel : Choice.KERNELS.listed(setup, KERNELS)) {
        forms.add(FitSpecs.settings(setup).withTrend(trend).withKernel(kernel));
      }
    }
    return forms;
  }

  /** Fits every form to every sample, and judges it at other points, or else by leave-one-out. */
  static List<Candidate> compare(
      StepContext context, List<Observations> samples, Optional<Observations> judges) {
    List<KrigingSettings> forms = forms(context);
    Candidate[] all = new Candidate[samples.size() * forms.size()];
    boolean small = samples.stream().allMatch(rows -> rows.size() <= MOST_POINTS_SIDE_BY_SIDE);
    AtomicInteger done = new AtomicInteger();
    (small ? context.workers() : Workers.SERIAL)
        .forEach(
            all.length,
            index -> {
              Observations rows = samples.get(index / forms.size());
              all[index] = fit(context, rows, forms.get(index % forms.size()), judges);
              context.progress().report((double) done.incrementAndGet() / all.length);
            });
    return List.of(all);
  }

  /** The one with the least error. */
  static Candidate best(List<Candidate> all) {
    return all.stream()
        .filter(Candidate::stands)
        .min(Comparator.comparingDouble(candidate -> candidate.row().number("rmse")))
        .orElseThrow(
            () -> new StepException("No model could be fitted. " + all.get(0).row().text("fault")));
  }

  boolean stands() {
    return !row.has("fault");
  }

  String label() {
    return row.text("trend") + " trend, " + row.text("kernel");
  }

  /** The model again, for the cost of one factorisation. */
  Surrogate surrogate(StepContext context, Observations rows) {
    return Surrogate.fit(
        rows.training(), FitSpecs.transform(context), settings, context.workers(), quiet(context));
  }

  private static Candidate fit(
      StepContext context, Observations rows, KrigingSettings form, Optional<Observations> judges) {
    Data.Builder row =
        Data.builder()
            .put("trend", Choice.TRENDS.word(form.trend()))
            .put("kernel", Choice.KERNELS.word(form.kernel()))
            .put("points", rows.size());
    try {
      Surrogate fitted = new Candidate(form, Data.EMPTY).surrogate(context, rows);
      Trial trial =
          judges
              .map(points -> Trial.at(points, fitted))
              .orElseGet(() -> Trial.of(fitted.model().leaveOneOut(), fitted));
      if (!fitted.model().isConverged()) {
        row.put("fault", "The search for the length scales did not converge.");
      } else if (!Double.isFinite(trial.accuracy().rmse())) {
        row.put("fault", "Some point has no prediction.");
      } else {
        row.putAll(trial.measures("")).put("log_likelihood", fitted.model().logLikelihood());
      }
      return new Candidate(form.withFixed(fitted.model().hyperparameters()), row.build());
    } catch (KrigingException unfit) {
      return new Candidate(form, row.put("fault", String.valueOf(unfit.getMessage())).build());
    }
  }

  private static Progress quiet(StepContext context) {
    return new Progress() {
      @Override
      public void report(double fraction) {
        // The step counts whole fits.
      }

      @Override
      public boolean isCancelled() {
        return context.progress().isCancelled();
      }
    };
  }
}
