package org.leeway.step;

/**
 * Describes a port where a step gives a value.
 *
 * @param <T> the Java type of the value
 */
public final class Output<T> {
  private final String name;
  private final PortType<T> type;
  private final String help;

  private Output(String name, PortType<T> type, String help) {
    this.name = name;
    this.type = type;
    this.help = help;
  }

  /** Describes an output. Studies store the name, so never change it. */
  public static <T> Output<T> of(String name, PortType<T> type, String help) {
    return new Output<>(name, type, help);
  }

  /** The name, unique among the step's outputs. */
  public String name() {
    return name;
  }

  /** What the port gives. */
  public PortType<T> type() {
    return type;
  }

  /** A sentence for the user. */
  public String help() {
    return help;
  }
}
