package org.leeway.longterm;

import java.util.Optional;

/** The law of the annual maximum, with the states that it comes from. */
public record LongTermLaw(AnnualMaximum annual, Integrand integrand) {
  /** Where failure comes from, or without a resistance the exceedance of the return value. */
  public Origin origin(Optional<Resistance> resistance, double returnPeriod) {
    Event event = Event.main(annual, resistance, returnPeriod);
    return new Origin(integrand, Numbers.shares(event.shares(integrand)), event.chiefLevel());
  }
}
