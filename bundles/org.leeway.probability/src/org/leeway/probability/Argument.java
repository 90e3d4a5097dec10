package org.leeway.probability;

import java.util.OptionalDouble;

/** A named argument of a distribution family. Immutable. */
public final class Argument {
  /** How an argument relates to the unit of the variable. */
  public enum Kind {
    /** It carries the variable's unit, as a mean or a scale does. */
    VALUE,
    /** It is a pure number, as a shape is. */
    NUMBER,
    /** It carries the reciprocal of the variable's unit. */
    RATE,
    /** It is a pure number that refers to the logarithm of the variable's value in SI. */
    LOGARITHM
  }

  /** The lower bound of truncation, which every family takes. */
  public static final Argument LOWER =
      of("lower", Kind.VALUE, "truncation: no value lies below this")
          .withDefault(Double.NEGATIVE_INFINITY);

  /** The upper bound of truncation, which every family takes. */
  public static final Argument UPPER =
      of("upper", Kind.VALUE, "truncation: no value lies above this")
          .withDefault(Double.POSITIVE_INFINITY);

  private final String name;
  private final Kind kind;
  private final String description;
  private final double defaultValue;

  private Argument(String name, Kind kind, String description, double defaultValue) {
    this.name = name;
    this.kind = kind;
    this.description = description;
    this.defaultValue = defaultValue;
  }

  /** An argument that must be given. The description is a short phrase for help texts. */
  public static Argument of(String name, Kind kind, String description) {
    return new Argument(name, kind, description, Double.NaN);
  }

  /** This argument, made optional. The default is in SI. */
  public Argument withDefault(double value) {
    return new Argument(name, kind, description, value);
  }

  /** The name that users type. */
  public String name() {
    return name;
  }

  /** How the argument relates to the unit of the variable. */
  public Kind kind() {
    return kind;
  }

  /** Whether the argument is in the unit of the variable. */
  public boolean carriesUnit() {
    return kind == Kind.VALUE;
  }

  /** A short phrase for help texts. */
  public String description() {
    return description;
  }

  /** The value taken when the argument is left out; empty if it must be given. */
  public OptionalDouble defaultValue() {
    return Double.isNaN(defaultValue) ? OptionalDouble.empty() : OptionalDouble.of(defaultValue);
  }

  /** The name, in brackets if the argument is optional. */
  @Override
  public String toString() {
    return defaultValue().isPresent() ? "[" + name + "]" : name;
  }
}
