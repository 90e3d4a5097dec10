package org.leeway.reliability;

/** The standing of a result. */
public enum Status {
  /** The answer stands, though it may come with warnings. */
  OK("ok"),
  /** The search found no design point that can be trusted. There is no answer. */
  NOT_CONVERGED("not-converged"),
  /** The limit state gave NaN where it matters. There is no answer. */
  INVALID("invalid"),
  /** The method's formulas do not hold for this problem. There is no answer. */
  NOT_APPLICABLE("not-applicable"),
  /** No sample failed. There is only an upper bound. */
  NO_FAILURES("no-failures"),
  /** The samples ran out before the target CoV. There is an estimate, with a wider interval. */
  TARGET_NOT_REACHED("target-not-reached");

  private final String id;

  Status(String id) {
    this.id = id;
  }

  /** Returns the word that stands for the status in files and on the command line. */
  public String id() {
    return id;
  }
}
