package org.leeway.ports;

import java.util.List;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.Interval;
import org.leeway.step.data.Data;

/** A failure probability with what it takes to judge it. Immutable. */
public final class FailureProbability {
  private final String method;
  private final Estimate estimate;
  private final double period;
  private final long calls;
  private final List<String> doubts;

  private FailureProbability(
      String method, Estimate estimate, double period, long calls, List<String> doubts) {
    this.method = method;
    this.estimate = estimate;
    this.period = period;
    this.calls = calls;
    this.doubts = List.copyOf(doubts);
  }

  /**
   * A probability that nobody doubts yet.
   *
   * @param method a short word, such as {@code form}
   * @param period the reference period, in seconds
   * @param calls the number of evaluations of the limit state behind it
   */
  public static FailureProbability of(String method, Estimate estimate, double period, long calls) {
    return new FailureProbability(method, estimate, period, calls, List.of());
  }

  /** The same probability with warnings, which every result made from it repeats. */
  public FailureProbability withDoubts(List<String> warnings) {
    return new FailureProbability(method, estimate, period, calls, warnings);
  }

  /** The method that gave it. */
  public String method() {
    return method;
  }

  /** The value and its interval. */
  public Estimate estimate() {
    return estimate;
  }

  /** The reference period, in seconds. */
  public double period() {
    return period;
  }

  /** The number of evaluations of the limit state behind it. */
  public long calls() {
    return calls;
  }

  /** The reasons to doubt it. */
  public List<String> doubts() {
    return doubts;
  }

  /** The keys that the data of every result with a failure probability starts with. */
  public Data toData() {
    Data none = EstimateResults.withoutAnswer(method, period, calls);
    return Data.builder()
        .putAll(none)
        .put("pf", estimate.pf().orElse(Double.NaN))
        .put("beta", estimate.beta().orElse(Double.NaN))
        .put("pf_lower", estimate.interval().isPresent() ? estimate.lower() : Double.NaN)
        .put("pf_upper", estimate.interval().isPresent() ? estimate.upper() : Double.NaN)
        .build();
  }

  Data toStored() {
    return Data.builder().putAll(toData()).putTexts("doubts", doubts).build();
  }

  static FailureProbability fromStored(Data data) {
    Estimate estimate;
    if (!data.has("pf")) {
      estimate = Estimate.atMost(data.number("pf_upper"));
    } else if (data.has("pf_upper")) {
      Interval interval = new Interval(data.number("pf_lower"), data.number("pf_upper"));
      estimate = Estimate.of(data.number("pf"), interval);
    } else {
      estimate = Estimate.of(data.number("pf"));
    }
    return of(data.text("method"), estimate, data.number("reference_period"), data.count("calls"))
        .withDoubts(data.texts("doubts"));
  }
}
