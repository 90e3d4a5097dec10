package org.leeway.active;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.leeway.probability.RandomVariable;
import org.leeway.reliability.Status;
import org.leeway.reliability.Warning;

/** Decides whether the answer stands, and says why not. */
final class Conclusion {
  /** With more variables, the probes leave most directions open. */
  private static final int WELL_PROBED = 4;

  /**
   * With bounds this far from the probability, as a share of it, the surrogate may be all wrong.
   */
  private static final double UNSETTLED = 0.4;

  private static final String OTHER_METHOD = " Use the automatic method if calls are cheap.";

  final Run run;
  final List<Round> rounds;
  final List<Warning> warnings = new ArrayList<>();
  Status status = Status.OK;
  String message = "";
  Optional<Population> population = Optional.empty();
  Optional<double[]> invalidPoint = Optional.empty();

  Conclusion(Run run, List<Round> rounds) {
    this.run = run;
    this.rounds = rounds;
  }

  /** Refuses, before any call, a problem that the method cannot answer. */
  Optional<ActiveResult> refusal() {
    int dimension = run.dimension();
    List<RandomVariable> variables = run.problem.distribution().variables();
    for (int axis : run.problem.activeAxes()) {
      if (variables.get(axis).isDiscrete()) {
        return Optional.of(
            end(
                Status.NOT_APPLICABLE,
                variables.get(axis).name()
                    + " is discrete, and the surrogate cannot follow its steps. Solve for each of"
                    + " its values, and combine them as load cases."));
      }
    }
    if (dimension > ActiveLearning.MAX_VARIABLES) {
      return Optional.of(
          end(
              Status.NOT_APPLICABLE,
              ("Active learning takes at most " + ActiveLearning.MAX_VARIABLES + " variables, and")
                  + (" g depends on " + dimension + ". Fix those that matter least.")
                  + OTHER_METHOD));
    }
    int least = Probes.designSize(dimension);
    if (run.settings.maxCalls() < least) {
      return Optional.of(
          end(
              Status.NOT_APPLICABLE,
              "The first design alone takes " + least + " calls here. Allow more calls."));
    }
    return Optional.empty();
  }

  ActiveResult withoutSurrogate() {
    Gaps gaps = new Gaps(run.calls());
    return gaps.isEmpty()
        ? end(Status.NOT_CONVERGED, "No surrogate fits the values of g." + OTHER_METHOD)
        : undefined(gaps, "Too few calls gave a value to fit a surrogate.");
  }

  /**
   * Judges the last surrogate.
   *
   * @param checked whether the probes and checks were all made
   */
  ActiveResult of(Population fine, boolean checked) {
    Round last = rounds.remove(rounds.size() - 1);
    rounds.add(new Round(last.calls(), fine.estimate(), last.criterion()));
    String gap =
        "The model gives no value in a region with a probability of about "
            + number(fine.gap())
            + ", which may hold failures.";
    if (fine.gap() > Math.max(fine.pf(), fine.doubt())) {
      return undefined(fine.gaps(), gap);
    }
    if (!run.hasSeenFailure() || !(fine.pf() > 0)) {
      return end(Status.NOT_CONVERGED, nothingFound(checked));
    }
    population = Optional.of(fine);
    if (run.dimension() > WELL_PROBED) {
      warn(
          Warning.Kind.THINLY_PROBED,
          ("With " + run.dimension() + " variables, the calls cannot rule out a second way to fail")
              + " that g gives no sign of elsewhere. Solve each failure mode on its own.");
    } else {
      warn(
          Warning.Kind.THINLY_PROBED,
          "The bounds leave out any island or thin slab of failure that no call came near. If the"
              + " model could have one, as at a resonance, confirm with the automatic method.");
    }
    if (fine.cov() <= run.settings.cov()) {
      return checked
          ? end(Status.OK, "")
          : end(
              Status.UNCONFIRMED,
              spent() + " before the search for a missed region was done. Allow more calls.");
    }
    if (fine.gap() > Math.max(fine.doubt(), fine.samplingError())) {
      return end(Status.UNCONFIRMED, gap + " The bounds allow for it.");
    }
    if (fine.doubt() > UNSETTLED * fine.pf()) {
      return end(
          Status.UNCONFIRMED,
          ("After " + run.spent() + " calls the surrogate has not settled, so neither the")
              + " probability nor its bounds can be trusted. Either g has jumps, sharp ridges or"
              + " noise, or it needs more calls."
              + OTHER_METHOD);
    }
    return end(Status.TARGET_NOT_REACHED, shortfall(fine, checked));
  }

  private String nothingFound(boolean checked) {
    if (run.settings.sampling() == Sampling.MONTE_CARLO) {
      return "Monte Carlo samples of the surrogate found no failure. Use importance sampling.";
    }
    return run.hasSeenFailure()
        ? "Some calls failed, but no sample of the surrogate does." + OTHER_METHOD
        : ("None of the " + run.spent() + " calls failed, so the surrogate has nothing to go by.")
            + (checked ? " Check that g can fall to 0." : " Allow more calls.");
  }

  private String shortfall(Population fine, boolean checked) {
    String reached =
        " at a CoV of " + number(fine.cov()) + ", above the target of " + run.settings.cov() + ".";
    if (checked) {
      return "The samples of the surrogate ran out"
          + reached
          + (fine.isPlain() ? " Use importance sampling." : " Raise the target.");
    }
    return spent()
        + reached
        + " A region of failure may have been missed. Allow more calls; if the bounds do not"
        + " narrow, g is too rough for a surrogate.";
  }

  private String spent() {
    return "The " + run.spent() + " calls ran out";
  }

  private ActiveResult undefined(Gaps gaps, String reason) {
    double[] x =
        gaps.lostCalls().stream().min(Comparator.comparingDouble(Call::distance)).orElseThrow().x();
    invalidPoint = Optional.of(x);
    return end(Status.INVALID, reason + " " + run.problem.undefinedAt(x));
  }

  private ActiveResult end(Status standing, String reason) {
    status = standing;
    message = reason;
    int lost = run.calls(Call::isLost).size();
    if (lost > 0) {
      warn(
          Warning.Kind.LOST_CALLS,
          (lost + " of " + run.spent() + " calls crashed or gave no finite number.")
              + " The surrogate was fitted without them.");
    }
    run.progress.report(1);
    return new ActiveResult(this);
  }

  private void warn(Warning.Kind kind, String text) {
    warnings.add(new Warning(kind, text));
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.2g", value);
  }
}
