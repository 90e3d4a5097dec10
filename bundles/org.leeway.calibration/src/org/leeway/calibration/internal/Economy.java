package org.leeway.calibration.internal;

/**
 * The money that hangs on one design, in any one currency and as present values.
 *
 * @param benefit the income over its life
 * @param construction the cost of building it
 * @param repair the expected cost of repair and maintenance
 * @param failure the cost of a failure
 */
public record Economy(double benefit, double construction, double repair, double failure) {
  /** What is spent whether or not it fails. */
  public double outlay() {
    return construction + repair;
  }

  /**
   * The expected cost of failure. Eq. 3 of Morat&oacute; and Sriramula (2021) keeps the benefit
   * after a failure, and their Eq. 6 loses it.
   */
  public double risk(double pf, boolean losesBenefit) {
    return (losesBenefit ? failure + benefit : failure) * pf;
  }
}
