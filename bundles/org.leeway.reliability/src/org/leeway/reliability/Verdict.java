package org.leeway.reliability;

/** Whether a failure probability meets a target. */
public enum Verdict {
  /** The probability with all of its interval, or its upper bound, is at or below the target. */
  MET("met"),
  /** The probability, with all of its interval, is above the target. */
  NOT_MET("not-met"),
  /** The interval straddles the target, or only a bound above it is known. */
  UNDECIDED("undecided");

  private final String id;

  Verdict(String id) {
    this.id = id;
  }

  /** Judges an estimate for a period in seconds, after converting it to the target's period. */
  public static Verdict of(Estimate estimate, double period, Target target) {
    Estimate converted = ReferencePeriods.convert(estimate, period, target.period());
    if (converted.upper() <= target.pf()) {
      return MET;
    }
    return converted.lower() > target.pf() ? NOT_MET : UNDECIDED;
  }

  /** Returns the word that stands for the verdict in files and on the command line. */
  public String id() {
    return id;
  }
}
