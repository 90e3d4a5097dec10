package org.leeway.rare;

/**
 * An independent estimate that an answer is held against.
 *
 * @param method the short name of its method
 * @param name its name in a sentence
 */
record Check(String method, String name, double pf, double cov) {
  /** Standard errors, on a logarithmic scale, that two estimates of one value may lie apart. */
  private static final double ALLOWED = 3.3;

  /** A rougher estimate would agree with almost anything. */
  private static final double ROUGHEST = 0.5;

  static Check of(String method, String name, Tally tally) {
    return new Check(method, name, tally.pf(), tally.cov());
  }

  boolean isSharp() {
    return cov <= ROUGHEST;
  }

  boolean confirms(Findings answer) {
    return isSharp() && answer.cov.isPresent() && Math.abs(logRatio(answer)) <= tolerance(answer);
  }

  /** Whether it found clearly more probability than the answer holds. */
  boolean exceeds(Findings answer) {
    return pf > 0 && logRatio(answer) > tolerance(answer);
  }

  /** Whether it found clearly less probability than the answer holds. */
  boolean fallsShortOf(Findings answer) {
    return logRatio(answer) < -tolerance(answer);
  }

  /** How it compares with the answer, as a sentence. */
  String compare(Findings answer) {
    if (pf == 0) {
      return "No failing point was reached by " + name + ".";
    }
    String gives = "The check by " + name + " gives " + Words.number(pf);
    if (!isSharp()) {
      return gives + ", but is too rough to confirm anything.";
    }
    return confirms(answer)
        ? gives + " with a CoV of " + Words.number(cov) + ", which agrees."
        : gives + ", which differs by more than chance allows.";
  }

  private double logRatio(Findings answer) {
    return Math.log(pf / answer.estimate.map(known -> known.pf().orElse(0)).orElse(0.0));
  }

  private double tolerance(Findings answer) {
    return ALLOWED * Math.hypot(Math.min(1, cov), answer.cov.orElse(0));
  }
}
