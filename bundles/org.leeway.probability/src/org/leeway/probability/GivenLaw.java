package org.leeway.probability;

import java.util.List;

/** A family of one law, which takes no arguments. */
record GivenLaw(String name, Distribution law) implements DistributionFamily {
  @Override
  public String description() {
    return "A law that was computed.";
  }

  @Override
  public List<Parameterisation> parameterisations() {
    return List.of(Parameterisation.of(values -> law));
  }
}
