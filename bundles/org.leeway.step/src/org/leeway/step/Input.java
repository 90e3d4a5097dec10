package org.leeway.step;

/**
 * Describes a port where a step takes values. Unless changed, it needs exactly one wire.
 *
 * @param <T> the Java type of the values
 */
public final class Input<T> {
  private final String name;
  private final PortType<T> type;
  private final String help;
  private final boolean required;
  private final Use use;

  private enum Use {
    SINGLE,
    MULTIPLE,
    REPEATED
  }

  private Input(String name, PortType<T> type, String help, boolean required, Use use) {
    this.name = name;
    this.type = type;
    this.help = help;
    this.required = required;
    this.use = use;
  }

  /** Describes an input. Studies store the name, so never change it. */
  public static <T> Input<T> of(String name, PortType<T> type, String help) {
    return new Input<>(name, type, help, true, Use.SINGLE);
  }

  /** The same port, but it may stay unwired. */
  public Input<T> optional() {
    return new Input<>(name, type, help, false, use);
  }

  /** The same port, but it takes any number of wires. */
  public Input<T> multiple() {
    return new Input<>(name, type, help, required, Use.MULTIPLE);
  }

  /**
   * The same port, for one wire whose source the step runs itself, as often as it likes, through
   * {@link StepContext#evaluate}. Sweeps and optimisers are made so.
   */
  public Input<T> repeated() {
    return new Input<>(name, type, help, required, Use.REPEATED);
  }

  /** The name, unique among the step's inputs. */
  public String name() {
    return name;
  }

  /** What the port takes. */
  public PortType<T> type() {
    return type;
  }

  /** A sentence for the user. */
  public String help() {
    return help;
  }

  /** Whether the port needs a wire. */
  public boolean isRequired() {
    return required;
  }

  /** Whether the port takes more than one wire. */
  public boolean isMultiple() {
    return use == Use.MULTIPLE;
  }

  /** Whether the step runs the port's source itself. */
  public boolean isRepeated() {
    return use == Use.REPEATED;
  }
}
