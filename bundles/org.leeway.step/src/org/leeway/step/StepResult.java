package org.leeway.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.leeway.step.data.Data;

/** What a step found, with its standing. Immutable. */
public final class StepResult {
  /** The keys that stand beside the data in a result's JSON, and that the data may not use. */
  public static final Set<String> RESERVED_KEYS =
      Set.of(
          "status",
          "message",
          "headline",
          "result_type",
          "warnings",
          "caveats",
          "figures",
          "provenance");

  private final String type;
  private final Status status;
  private final String message;
  private final String headline;
  private final Data data;
  private final List<Figure> figures;
  private final List<String> warnings;
  private final List<String> caveats;
  private final Map<String, Object> outputs;

  private StepResult(Builder builder) {
    type = Objects.requireNonNull(builder.type, "no type");
    status = Objects.requireNonNull(builder.status, "no status");
    message = Objects.requireNonNull(builder.message, "no message");
    headline = builder.headline.isEmpty() ? status.label() : builder.headline;
    data = builder.data.build();
    figures = List.copyOf(builder.figures);
    warnings = List.copyOf(builder.warnings).stream().distinct().toList();
    caveats = List.copyOf(builder.caveats).stream().distinct().toList();
    outputs = Map.copyOf(builder.outputs);
    if (data.keys().stream().anyMatch(RESERVED_KEYS::contains)) {
      throw new IllegalArgumentException("A result's data may not use the keys " + RESERVED_KEYS);
    }
  }

  /**
   * Starts a result that stands.
   *
   * @param type names the layout of the data, and so chooses the views that show it
   */
  public static Builder builder(String type) {
    return new Builder(type);
  }

  /** A result with no data, and the reason. */
  public static StepResult none(Status status, String message) {
    return builder("").status(status, message).build();
  }

  /** A builder that starts from this result. */
  public Builder toBuilder() {
    Builder copy = builder(type).status(status, message).data(data);
    copy.headline = headline.equals(status.label()) ? "" : headline;
    copy.figures.addAll(figures);
    copy.warnings.addAll(warnings);
    copy.caveats.addAll(caveats);
    copy.outputs.putAll(outputs);
    return copy;
  }

  /** The name of the data's layout; empty if there is no data. */
  public String type() {
    return type;
  }

  /** The standing. */
  public Status status() {
    return status;
  }

  /** Why the answer does not stand; empty if it does. */
  public String message() {
    return message;
  }

  /** The result in a few words, for the diagram and the terminal. */
  public String headline() {
    return headline;
  }

  /** All that the step found. */
  public Data data() {
    return data;
  }

  /** The main numbers among the data, the most important first. */
  public List<Figure> figures() {
    return figures;
  }

  /** What the reader should know before relying on the result. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * The limits of what it rests on, such as the error of a simulator. Unlike warnings, they pass on
   * to every result that is computed from this one.
   */
  public List<String> caveats() {
    return caveats;
  }

  /** The value at the output port with this name, if the step gave one. */
  public <T> Optional<T> output(String port, PortType<T> portType) {
    return Optional.ofNullable(outputs.get(port)).map(portType.javaType()::cast);
  }

  /** Collects the parts of a result. */
  public static final class Builder {
    private final String type;
    private Status status = Status.OK;
    private String message = "";
    private String headline = "";
    private final Data.Builder data = Data.builder();
    private final List<Figure> figures = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> caveats = new ArrayList<>();
    private final Map<String, Object> outputs = new HashMap<>();

    private Builder(String type) {
      this.type = type;
    }

    /** Sets the standing, with the reason and the cure if the answer does not stand. */
    public Builder status(Status standing, String reason) {
      status = standing;
      message = reason;
      return this;
    }

    /** Sets the result in a few words. */
    public Builder headline(String text) {
      headline = text;
      return this;
    }

    /** Adds data. Keys are written {@code like_this}; numbers are in SI units. */
    public Builder data(Data more) {
      data.putAll(more);
      return this;
    }

    /** Marks numbers among the data as main ones. */
    public Builder figures(Figure... main) {
      figures.addAll(List.of(main));
      return this;
    }

    /** Adds a warning. */
    public Builder warning(String text) {
      warnings.add(text);
      return this;
    }

    /** Adds a {@link StepResult#caveats() caveat}, unless the text is blank. */
    public Builder caveat(String text) {
      if (!text.isBlank()) {
        caveats.add(text);
      }
      return this;
    }

    /** Gives a value at a port. Steps wired to a port with no value are skipped. */
    public <T> Builder output(Output<T> port, T value) {
      if (!port.type().javaType().isInstance(value) || value == null) {
        throw new IllegalArgumentException(port.name() + " takes a " + port.type().label());
      }
      outputs.put(port.name(), value);
      return this;
    }

    /** The finished result. */
    public StepResult build() {
      return new StepResult(this);
    }
  }
}
