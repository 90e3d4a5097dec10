package org.leeway.ports;

import org.leeway.probability.JointDistribution;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.PortType;

/** The port types of the reliability steps, and the two ports that every solver has. */
public final class Ports {
  /** Random variables with their dependence. */
  public static final PortType<JointDistribution> VARIABLES =
      PortType.of("org.leeway.variables", "variables", JointDistribution.class);

  /** A limit state over random variables. */
  public static final PortType<FailureEvent> PROBLEM =
      PortType.of("org.leeway.problem", "reliability problem", FailureEvent.class);

  /** A failure probability. */
  public static final PortType<FailureProbability> ESTIMATE =
      PortType.of("org.leeway.estimate", "failure probability", FailureProbability.class)
          .storedAs(FailureProbability::toStored, FailureProbability::fromStored);

  /** Columns of numbers. */
  public static final PortType<DataTable> TABLE =
      PortType.of("org.leeway.table", "table", DataTable.class)
          .storedAs(DataTable::toData, DataTable::fromData);

  /**
   * A function for formulas to call. A step that gives one adds its own {@link PortType#storedAs
   * stored form}.
   */
  public static final PortType<NamedFunction> FUNCTION =
      PortType.of("org.leeway.function", "function", NamedFunction.class);

  /** The input of a step whose formulas may call functions; see {@link FormulaScopes}. */
  public static final Input<NamedFunction> FUNCTIONS_INPUT =
      Input.of("functions", FUNCTION, "Surrogates and other functions that the formulas call.")
          .optional()
          .multiple();

  /** A solver's input. */
  public static final Input<FailureEvent> PROBLEM_INPUT =
      Input.of("problem", PROBLEM, "The limit state and its variables.");

  /** A solver's output. */
  public static final Output<FailureProbability> ESTIMATE_OUTPUT =
      Output.of("estimate", ESTIMATE, "The failure probability, with its reference period.");

  private Ports() {}
}
