package org.leeway.steps.longterm.internal;

import org.leeway.longterm.Band;
import org.leeway.step.PortType;
import org.leeway.step.data.Data;

/**
 * How the annual probability spreads over refits of the site's record.
 *
 * @param reference the probability of the response that was reweighted, by which it is known again
 * @param recordYears the length of the record
 */
record SiteSpread(double reference, Band probability, double recordYears) {
  static final PortType<SiteSpread> PORT =
      PortType.of("org.leeway.site-spread", "spread over the site's record", SiteSpread.class)
          .storedAs(SiteSpread::toData, SiteSpread::fromData);

  private Data toData() {
    return Bands.put(
            Data.builder().put("reference", reference).put("record_years", recordYears),
            "pf",
            probability)
        .build();
  }

  private static SiteSpread fromData(Data data) {
    return new SiteSpread(
        data.number("reference"),
        new Band(data.number("pf"), data.number("pf_lower"), data.number("pf_upper")),
        data.number("record_years"));
  }
}
