package org.leeway.ports;

import java.util.List;
import java.util.stream.Stream;
import org.leeway.formula.RangeLog;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.FormResult;
import org.leeway.reliability.LimitState;
import org.leeway.reliability.ReliabilityResult;
import org.leeway.reliability.SamplingResult;
import org.leeway.reliability.SormResult;
import org.leeway.reliability.Warning;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.RangeWarnings;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** Starts the result of a step that gives a failure probability, so that all such read alike. */
public final class EstimateResults {
  /** The result type that has the common keys and no others. */
  public static final String TYPE = "org.leeway.estimate";

  private static final List<Unit> PERIOD_UNITS =
      List.of(Unit.parse("year"), Unit.parse("day"), Unit.parse("h"), Unit.parse("min"));

  private EstimateResults() {}

  /** A result with the common keys, a headline and a value at {@link Ports#ESTIMATE_OUTPUT}. */
  public static StepResult.Builder of(String type, FailureProbability given) {
    // The engine would add these to the result, but a verdict must see them at the port too.
    Stream<String> strayed =
        RangeLog.current().stream().flatMap(log -> RangeWarnings.of(log).stream());
    FailureProbability probability =
        given.withDoubts(Stream.concat(given.doubts().stream(), strayed).distinct().toList());
    StepResult.Builder result =
        StepResult.builder(type)
            .headline(headline(probability.estimate()))
            .data(probability.toData())
            .figures(figures(probability.period()))
            .output(Ports.ESTIMATE_OUTPUT, probability);
    probability.doubts().forEach(result::warning);
    return result;
  }

  /** The result of one of the kernel's methods, with its standing and warnings. */
  public static StepResult.Builder of(
      String type, String method, FailureEvent event, ReliabilityResult solved) {
    List<String> warnings =
        Stream.concat(
                solved.warnings().stream().map(Warning::message), atDesignPoint(event, solved))
            .toList();
    StepResult.Builder result =
        solved
            .estimate()
            .map(
                estimate -> FailureProbability.of(method, estimate, event.period(), solved.calls()))
            .map(probability -> of(type, probability.withDoubts(warnings)))
            .orElseGet(
                () ->
                    StepResult.builder(type)
                        .data(withoutAnswer(method, event.period(), solved.calls()))
                        .figures(figures(event.period())));
    warnings.forEach(result::warning);
    if (solved instanceof SamplingResult sampled) {
      result.data(
          Data.builder()
              .put("cov", sampled.cov().orElse(Double.NaN))
              .put("seed", sampled.seed())
              .build());
    }
    return result.status(standing(solved), solved.message());
  }

  /** A period in seconds for people, such as {@code 50 years} or {@code 10 min}. */
  public static String periodText(double seconds) {
    Unit unit =
        PERIOD_UNITS.stream()
            .filter(candidate -> candidate.fromSi(seconds) >= 1)
            .findFirst()
            .orElse(Unit.parse("s"));
    boolean plural = PERIOD_UNITS.subList(0, 2).contains(unit) && unit.fromSi(seconds) != 1;
    return NumberText.of(seconds, unit) + (plural ? "s" : "");
  }

  static Data withoutAnswer(String method, double period, long calls) {
    Data.Builder data = Data.builder().put("method", method);
    List.of("pf", "beta", "cov", "pf_lower", "pf_upper").forEach(key -> data.put(key, Double.NaN));
    return data.put("reference_period", period).put("calls", calls).put("seed", Double.NaN).build();
  }

  /** A search strays far and wide, so it is worth saying when its answer did. */
  private static Stream<String> atDesignPoint(FailureEvent event, ReliabilityResult solved) {
    ReliabilityResult first = solved instanceof SormResult sorm ? sorm.form() : solved;
    LimitState g = event.problem().limitState();
    RangeLog log = new RangeLog();
    if (first instanceof FormResult form && g.isCheap()) {
      form.designPoint().ifPresent(point -> log.during(() -> g.value(point.x())));
    }
    return RangeWarnings.at("The design point", log).stream();
  }

  private static Figure[] figures(double period) {
    String within = " in " + periodText(period);
    return new Figure[] {
      Figure.ofProbability("pf", "Failure probability" + within),
      Figure.of("beta", "Reliability index" + within)
    };
  }

  private static String headline(Estimate estimate) {
    if (estimate.pf().isEmpty()) {
      return "Pf < " + NumberText.probability(estimate.upper());
    }
    String pf = "Pf = " + NumberText.probability(estimate.pf().getAsDouble());
    return estimate.beta().isEmpty()
        ? pf
        : pf + ", beta = " + NumberText.index(estimate.beta().getAsDouble());
  }

  private static Status standing(ReliabilityResult solved) {
    return switch (solved.status()) {
      case OK -> Status.OK;
      case NOT_CONVERGED, NOT_APPLICABLE -> Status.NOT_CONVERGED;
      case INVALID -> Status.NOT_A_NUMBER;
      case NO_FAILURES -> Status.BOUND_ONLY;
      case UNCONFIRMED -> Status.UNCONFIRMED;
      case TARGET_NOT_REACHED -> Status.IMPRECISE;
    };
  }
}
