package org.leeway.sirius.internal.bridge;

/** The diagrams that leeway.odesign describes. */
public enum Diagram {
  /** Steps and wires. */
  WORKFLOW("Workflow"),
  /** Variables and what they feed. */
  UNCERTAINTY("Uncertainty"),
  /** Turbines and sites. */
  STRUCTURE("Turbine and site");

  private final String description;

  Diagram(String description) {
    this.description = description;
  }

  /** The name of the diagram's description. */
  public String description() {
    return description;
  }
}
