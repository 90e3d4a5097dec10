package org.leeway.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** All that the palette, the forms, the checks and the reference know about a kind of step. */
public final class StepDescription {
  private final String id;
  private final String label;
  private final String category;
  private final String help;
  private final int version;
  private final boolean instant;
  private final boolean settlesCaveats;
  private final List<Input<?>> inputs;
  private final List<Output<?>> outputs;
  private final List<SettingSpec<?>> settings;

  private StepDescription(Builder builder) {
    id = Objects.requireNonNull(builder.id, "no id");
    label = Objects.requireNonNull(builder.label, "no label");
    category = Objects.requireNonNull(builder.category, "no category");
    help = Objects.requireNonNull(builder.help, "no help");
    version = builder.version;
    instant = builder.instant;
    settlesCaveats = builder.settlesCaveats;
    inputs = distinct(builder.inputs, Input::name);
    outputs = distinct(builder.outputs, Output::name);
    settings = distinct(builder.settings, SettingSpec::name);
  }

  /**
   * Starts a description.
   *
   * @param id stored in studies, so never change it; start it with your own reverse domain name
   * @param label the name in the palette, and the first name of a new step
   */
  public static Builder builder(String id, String label) {
    return new Builder(id, label);
  }

  private <T> List<T> distinct(List<T> parts, Function<T, String> name) {
    List<String> names = parts.stream().map(name).toList();
    if (names.stream().distinct().count() < names.size()) {
      throw new IllegalArgumentException(id + " uses a name twice: " + names);
    }
    return List.copyOf(parts);
  }

  /** The id that studies store. */
  public String id() {
    return id;
  }

  /** The name for people. */
  public String label() {
    return label;
  }

  /** The group in the palette. */
  public String category() {
    return category;
  }

  /** What the step does, by which method, and its limits. */
  public String help() {
    return help;
  }

  /** The version of the method. */
  public int version() {
    return version;
  }

  /**
   * Whether the step only assembles its inputs and settings. Such a step also runs during
   * validation, where what it refuses becomes a problem, and its result is never stored.
   */
  public boolean isInstant() {
    return instant;
  }

  /**
   * Whether the {@link StepResult#caveats() caveats} of its sources end here, as at a step that
   * corrects one simulator by another. Those that all its sources share still pass on.
   */
  public boolean settlesCaveats() {
    return settlesCaveats;
  }

  /** The input ports, in the order in which they are drawn. */
  public List<Input<?>> inputs() {
    return inputs;
  }

  /** The output ports, in the order in which they are drawn. */
  public List<Output<?>> outputs() {
    return outputs;
  }

  /** The settings, in the order of the form. */
  public List<SettingSpec<?>> settings() {
    return settings;
  }

  /** The input port with this name. */
  public Optional<Input<?>> input(String name) {
    return inputs.stream().filter(port -> port.name().equals(name)).findFirst();
  }

  /** The output port with this name. */
  public Optional<Output<?>> output(String name) {
    return outputs.stream().filter(port -> port.name().equals(name)).findFirst();
  }

  /** The setting with this name. */
  public Optional<SettingSpec<?>> setting(String name) {
    return settings.stream().filter(setting -> setting.name().equals(name)).findFirst();
  }

  /** Collects the parts of a description. */
  public static final class Builder {
    private final String id;
    private final String label;
    private String category = "Other";
    private String help = "";
    private int version = 1;
    private boolean instant;
    private boolean settlesCaveats;
    private final List<Input<?>> inputs = new ArrayList<>();
    private final List<Output<?>> outputs = new ArrayList<>();
    private final List<SettingSpec<?>> settings = new ArrayList<>();

    private Builder(String id, String label) {
      this.id = id;
      this.label = label;
    }

    /** Sets the group in the palette. */
    public Builder category(String name) {
      category = name;
      return this;
    }

    /** Says what the step does. The first sentence should stand alone. */
    public Builder help(String text) {
      help = text;
      return this;
    }

    /** Sets the version, 1 unless given. Raise it when the same input gives another result. */
    public Builder version(int number) {
      version = number;
      return this;
    }

    /** Makes the step {@link StepDescription#isInstant() instant}. */
    public Builder instant() {
      instant = true;
      return this;
    }

    /** Makes the step {@link StepDescription#settlesCaveats() settle caveats}. */
    public Builder settlesCaveats() {
      settlesCaveats = true;
      return this;
    }

    /** Adds input ports. */
    public Builder inputs(Input<?>... ports) {
      inputs.addAll(List.of(ports));
      return this;
    }

    /** Adds output ports. */
    public Builder outputs(Output<?>... ports) {
      outputs.addAll(List.of(ports));
      return this;
    }

    /** Adds settings. */
    public Builder settings(SettingSpec<?>... specs) {
      settings.addAll(List.of(specs));
      return this;
    }

    /** The finished description. */
    public StepDescription build() {
      return new StepDescription(this);
    }
  }
}
