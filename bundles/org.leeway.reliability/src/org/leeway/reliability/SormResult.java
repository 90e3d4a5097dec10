package org.leeway.reliability;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The result of {@link Sorm}. Its probability and index are Hohenbichler's. A formula that is
 * undefined, or whose value is no probability, gives nothing.
 */
public final class SormResult implements ReliabilityResult {
  private final FormResult form;
  private final Status status;
  private final String message;
  private final double[] curvatures;
  private final @Nullable SecondOrder formulas;
  private final List<Warning> warnings;
  private final long calls;

  private SormResult(
      FormResult form,
      Status status,
      String message,
      double[] curvatures,
      @Nullable SecondOrder formulas,
      List<Warning> warnings,
      long calls) {
    this.form = form;
    this.status = status;
    this.message = message;
    this.curvatures = curvatures;
    this.formulas = formulas;
    this.warnings = warnings;
    this.calls = calls;
  }

  static SormResult without(FormResult form, Status status, String message, long calls) {
    return new SormResult(form, status, message, new double[0], null, form.warnings(), calls);
  }

  static SormResult of(
      FormResult form,
      double[] curvatures,
      SecondOrder formulas,
      List<Warning> warnings,
      long calls) {
    if (formulas.pf(formulas.hohenbichlerFactor()).isPresent()) {
      return new SormResult(form, Status.OK, "", curvatures, formulas, warnings, calls);
    }
    String reason =
        "The limit state bends too strongly towards the origin for the second-order formulas. Use"
            + " a sampling method.";
    return new SormResult(
        form, Status.NOT_APPLICABLE, reason, curvatures, formulas, warnings, calls);
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public String message() {
    return message;
  }

  @Override
  public Optional<Estimate> estimate() {
    OptionalDouble pf = hohenbichler();
    return pf.isPresent() ? Optional.of(Estimate.of(pf.getAsDouble())) : Optional.empty();
  }

  @Override
  public OptionalDouble beta() {
    SecondOrder known = formulas;
    return known != null && status == Status.OK
        ? OptionalDouble.of(known.beta(known.hohenbichlerFactor()))
        : OptionalDouble.empty();
  }

  @Override
  public long calls() {
    return calls;
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public Optional<double[]> invalidPoint() {
    return form.invalidPoint();
  }

  /** Returns the first-order result that was corrected. */
  public FormResult form() {
    return form;
  }

  /** Returns the principal curvatures in ascending order. A positive one lowers the probability. */
  public double[] curvatures() {
    return curvatures.clone();
  }

  /** Returns &Phi;(-beta) &prod; (1 + beta &kappa;)<sup>-1/2</sup>. */
  public OptionalDouble breitung() {
    return formulas != null ? pf(formulas.breitungFactor()) : OptionalDouble.empty();
  }

  /** Returns Breitung's formula with &phi;(beta) / &Phi;(-beta) for beta in the product. */
  public OptionalDouble hohenbichler() {
    return formulas != null ? pf(formulas.hohenbichlerFactor()) : OptionalDouble.empty();
  }

  /** Returns Tvedt's three-term formula. */
  public OptionalDouble tvedt() {
    return formulas != null ? pf(formulas.tvedtFactor()) : OptionalDouble.empty();
  }

  private OptionalDouble pf(double factor) {
    return formulas != null ? formulas.pf(factor) : OptionalDouble.empty();
  }
}
