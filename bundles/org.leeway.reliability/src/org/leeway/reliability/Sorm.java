package org.leeway.reliability;

import java.util.ArrayList;
import java.util.List;
import org.leeway.parallel.Progress;

/** The second-order reliability method: FORM, corrected for the curvatures at the design point. */
public final class Sorm {
  private Sorm() {}

  /**
   * Runs FORM and applies the formulas of Breitung, Hohenbichler and Tvedt.
   *
   * @throws org.leeway.parallel.CancelledException if the user cancels
   */
  public static SormResult solve(
      ReliabilityProblem problem, FormSettings settings, Progress progress) {
    StandardSpace space = new StandardSpace(problem, settings, progress);
    GlobalSearch search = new GlobalSearch(space, settings);
    FormResult form = Form.solve(problem, settings, space, search, progress);
    if (form.status() != Status.OK) {
      return SormResult.without(form, form.status(), form.message(), form.calls());
    }
    Surface known = search.surface();
    Surface surface = known != null ? known : Surface.at(search.found().get(0), space, settings);
    progress.report(1);
    if (!surface.smooth()) {
      String reason =
          "The limit state has a kink at the design point, so it has no curvatures. Use a sampling"
              + " method.";
      return SormResult.without(form, Status.NOT_APPLICABLE, reason, space.calls());
    }
    SecondOrder formulas = new SecondOrder(form.beta().getAsDouble(), surface.curvatures());
    return SormResult.of(
        form, surface.curvatures(), formulas, warnings(form, formulas), space.calls());
  }

  /** Curvature is what SORM corrects for, so it warns only if its own formulas part ways. */
  private static List<Warning> warnings(FormResult form, SecondOrder formulas) {
    List<Warning> warnings = new ArrayList<>(form.warnings());
    warnings.removeIf(
        warning ->
            warning.kind() == Warning.Kind.STRONG_CURVATURE
                || warning.kind() == Warning.Kind.NOT_CHECKED);
    double reference = formulas.hohenbichlerFactor();
    double spread =
        Math.max(
            Math.abs(formulas.breitungFactor() / reference - 1),
            Math.abs(formulas.tvedtFactor() / reference - 1));
    if (formulas.pf(reference).isPresent() && !(spread < 0.2)) {
      warnings.add(
          new Warning(
              Warning.Kind.STRONG_CURVATURE,
              "The limit state is so curved that the second-order formulas disagree by more than"
                  + " 20 %, or one is undefined. Check the result with a sampling method."));
    }
    return List.copyOf(warnings);
  }
}
