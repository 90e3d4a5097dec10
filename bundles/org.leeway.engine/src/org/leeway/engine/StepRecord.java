package org.leeway.engine;

import org.leeway.engine.internal.run.ResultFormat;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** One step's result in a run, with where it came from. */
public final class StepRecord {
  private final String name;
  private final StepResult result;
  private final Data provenance;

  private StepRecord(String name, StepResult result, Data provenance) {
    this.name = name;
    this.result = result;
    this.provenance = provenance;
  }

  /** Joins a result and its provenance. */
  public static StepRecord of(String name, StepResult result, Data provenance) {
    return new StepRecord(name, result, provenance);
  }

  static StepRecord fromData(String name, Data json) {
    return of(name, ResultFormat.read(json), json.object("provenance"));
  }

  /** The id of the step in its study. */
  public String id() {
    return provenance.text("step_id");
  }

  /** The name that the step had in the run. */
  public String name() {
    return name;
  }

  /** The result. One that was read from a file has no values at its ports. */
  public StepResult result() {
    return result;
  }

  /** The hash of all that the result depends on. It is stale if {@link Plan#keys()} has another. */
  public String key() {
    return provenance.text("key");
  }

  /** How long the step took when it was computed. */
  public double seconds() {
    return provenance.number("seconds");
  }

  /** Whether the result was taken from an earlier run. */
  public boolean isReused() {
    return provenance.flag("reused");
  }

  /** The versions, settings, parameters, inputs and files behind the result. */
  public Data provenance() {
    return provenance;
  }

  /** The step's entry in {@code results.json}. */
  public Data toData() {
    return Data.builder().putAll(ResultFormat.write(result)).put("provenance", provenance).build();
  }
}
