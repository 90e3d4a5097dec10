package org.leeway.rare;

import java.util.ArrayList;
import java.util.List;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.StandardNormal;
import org.leeway.reliability.DesignPoint;
import org.leeway.reliability.Form;
import org.leeway.reliability.FormResult;
import org.leeway.reliability.FormSettings;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.SamplingSettings;
import org.leeway.reliability.Status;
import org.leeway.reliability.Warning;

/** Importance sampling from standard normal laws centred on the design points. */
public final class ImportanceSampling {
  static final String METHOD = "is";

  /** Design points with less than this share of the nearest one's probability get no samples. */
  private static final double NEGLIGIBLE = 1e-5;

  private ImportanceSampling() {}

  /**
   * Searches for the design points as FORM does, then samples round them. The settings' samples do
   * not include the search; the result's calls do. A seed gives the same digits with any workers.
   *
   * @throws org.leeway.parallel.CancelledException if the user cancels
   */
  public static RareResult solve(
      ReliabilityProblem problem,
      FormSettings search,
      SamplingSettings settings,
      Workers workers,
      Progress progress) {
    Run run = new Run(problem, settings, workers, progress);
    run.phaseUntil(0.2);
    FormResult form = Form.solve(problem, search, run.inner(true));
    run.charge(form.calls() + form.gradientCalls());
    Findings findings = new Findings(run, METHOD);
    if (form.status() == Status.INVALID) {
      return findings.undefinedAt(form.invalidPoint().orElseThrow()).build();
    }

    List<Patch> patches = new ArrayList<>();
    if (Run.isUnsafe(run.value(new double[run.dimension()]))) {
      patches.add(Patch.at(new double[run.dimension()], 1));
      findings.warn(
          Warning.Kind.MOSTLY_FAILING,
          "The median point fails, so the samples are centred on it, as in Monte Carlo.");
    } else if (form.designPoint().isPresent()) {
      patches.addAll(atDesignPoints(run, form));
      form.warnings().stream()
          .filter(warning -> warning.kind() == Warning.Kind.SINGLE_START)
          .forEach(warning -> findings.warn(warning.kind(), warning.message()));
    } else if (form.nearestBeyond().isPresent()) {
      patches.add(Patch.at(run.reduced(form.nearestBeyond().get()), 1));
      findings.warn(
          Warning.Kind.KINK,
          "No search converged, so the samples are centred on the nearest failing point that was"
              + " seen. Other regions of failure are missed; the automatic method looks for them.");
    } else {
      String reason =
          "There is no design point to sample round: the search found no failing point, or a"
              + " variable is discrete. Use the automatic method or subset simulation.";
      return findings.withoutAnswer(form.status(), reason).build();
    }
    run.phaseUntil(1);
    Mixture mixture = new Mixture(patches);
    Rounds rounds =
        Draws.estimate(
            run, mixture, Draws.FEWEST_SAMPLES, settings.targetCov(), settings.maxSamples());
    return findings.withRegions(mixture).withSamples(rounds, settings.targetCov()).build();
  }

  private static List<Patch> atDesignPoints(Run run, FormResult form) {
    DesignPoint nearest = form.designPoint().orElseThrow();
    List<Patch> patches = new ArrayList<>(List.of(Patch.at(run.reduced(nearest.u()), 1)));
    for (DesignPoint other : form.otherDesignPoints()) {
      double share =
          Math.exp(
              StandardNormal.logCdf(-Math.abs(other.beta()))
                  - StandardNormal.logCdf(-nearest.beta()));
      if (share >= NEGLIGIBLE) {
        patches.add(Patch.at(run.reduced(other.u()), share));
      }
    }
    return patches;
  }
}
